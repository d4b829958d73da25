package org.halfsample.model.terms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;

/**
 * A row of a regression's tests: that some coefficients are all 0.
 *
 * <p>Under an interaction, a term's own coefficients are its effect at the other predictors' references and zeros. The
 * overall test takes those of its interactions too, and so depends on neither.
 *
 * @param name the row's key
 * @param words what is tested
 * @param regressors whose coefficients are tested
 * @param overall whether they include all interactions of each, so that any origin of the numbers gives the same test
 */
@Internal
public record Hypothesis(String name, String words, List<Regressor> regressors, boolean overall) {
    /** The tests of the model, of each term, of each term with its interactions, and of each curve's bends. */
    public static List<Hypothesis> all(Frame frame, Layout fitted) {
        Formula formula = frame.formula();
        List<Regressor> slopes = fitted.regressors().stream().skip(1).toList();
        Map<Term, List<Regressor>> byTerm = new LinkedHashMap<>();
        slopes.forEach(regressor -> byTerm.computeIfAbsent(formula.whole(regressor.term()), term -> new ArrayList<>())
                .add(regressor));
        List<Hypothesis> own = new ArrayList<>();
        List<Hypothesis> overall = new ArrayList<>();
        if (!slopes.isEmpty()) {
            own.add(new Hypothesis("(Model)", "No effect of any predictor", slopes, true));
        }
        byTerm.forEach((term, regressors) -> {
            String name = formula.name(term);
            String none = none(formula, term);
            List<Regressor> with = fitted.within(term, formula);
            if (with.size() == regressors.size()) {
                own.add(new Hypothesis(name, none, regressors, true));
                return;
            }
            boolean complete = frame.all().within(term, formula).size() == with.size();
            own.add(new Hypothesis(
                    name,
                    none + " where " + conditions(formula, term, with, frame::reference)
                            + (complete ? "" : ", or where an interaction was left out"),
                    regressors,
                    false));
            overall.add(new Hypothesis(
                    name + " (overall)",
                    none + (term.order() == 1 ? ", alone or in any interaction" : ", alone or in any higher one"),
                    with,
                    true));
        });
        own.addAll(overall);
        formula.curved().forEach(variable -> bends(formula, variable, slopes).ifPresent(own::add));
        return own;
    }

    /** The tests that all effects, and each term's with its interactions', are the same at every cut point. */
    public static List<Hypothesis> ofProportionalOdds(Formula formula, Layout fitted) {
        List<Regressor> slopes = fitted.regressors().stream().skip(1).toList();
        Stream<Hypothesis> terms = slopes.stream()
                .map(regressor -> formula.whole(regressor.term()))
                .distinct()
                .map(term -> new Hypothesis(
                        formula.name(term) + " (proportional odds)",
                        "The same effect of " + formula.name(term) + " at every cut point",
                        fitted.within(term, formula),
                        true));
        return Stream.concat(
                        Stream.of(new Hypothesis(
                                "(Proportional odds)", "The same effects at every cut point", slopes, true)),
                        terms)
                .toList();
    }

    private static String none(Formula formula, Term term) {
        if (!formula.intercept() && term.equals(Term.factor(0))) {
            return "A coefficient of 0 for every level of " + formula.name(term);
        }
        return (term.order() == 1 ? "No effect of " : "No interaction ") + formula.name(term);
    }

    private static Optional<Hypothesis> bends(Formula formula, String variable, List<Regressor> slopes) {
        List<Integer> columns = formula.columns(variable);
        List<Regressor> further = slopes.stream()
                .filter(own -> !Collections.disjoint(own.term().numerics(), columns.subList(1, columns.size())))
                .toList();
        String words = "A straight line in " + variable + ", against "
                + formula.numerics().get(columns.get(0)).curve().words();
        return Optional.of(new Hypothesis(variable + " (non-linear)", words, further, true))
                .filter(test -> !further.isEmpty());
    }

    /** "region = west and age = 0". */
    private static String conditions(Formula formula, Term term, List<Regressor> with, IntFunction<String> references) {
        Stream<String> levels = with.stream()
                .flatMap(regressor -> regressor.term().factors().stream())
                .filter(factor -> !term.factors().contains(factor))
                .distinct()
                .map(factor -> formula.factors().get(factor) + " = " + references.apply(factor));
        Stream<String> zeros = with.stream()
                .flatMap(regressor -> formula.whole(regressor.term()).numerics().stream())
                .filter(variable -> !term.numerics().contains(variable))
                .distinct()
                .map(variable -> formula.numerics().get(variable).name() + " = 0");
        return Phrases.list(Stream.concat(levels, zeros).toList());
    }
}
