package org.halfsample.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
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
record Hypothesis(String name, String words, List<Regressor> regressors, boolean overall) {
    /** The tests of the model, of each term and of each term with its interactions, given each factor's reference. */
    static List<Hypothesis> all(Formula formula, Layout all, Layout fitted, IntFunction<String> references) {
        List<Regressor> slopes = fitted.regressors().stream().skip(1).toList();
        Map<Term, List<Regressor>> byTerm = new LinkedHashMap<>();
        slopes.forEach(regressor -> byTerm.computeIfAbsent(regressor.term(), term -> new ArrayList<>())
                .add(regressor));
        List<Hypothesis> own = new ArrayList<>();
        List<Hypothesis> overall = new ArrayList<>();
        if (!slopes.isEmpty()) {
            own.add(new Hypothesis("(Model)", "No effect of any predictor", slopes, true));
        }
        byTerm.forEach((term, regressors) -> {
            String name = formula.name(term);
            String none = (term.order() == 1 ? "No effect of " : "No interaction ") + name;
            List<Regressor> with = fitted.within(term);
            if (with.size() == regressors.size()) {
                own.add(new Hypothesis(name, none, regressors, true));
                return;
            }
            boolean complete = all.within(term).size() == with.size();
            own.add(new Hypothesis(
                    name,
                    none + " where " + conditions(formula, term, with, references)
                            + (complete ? "" : ", or where an interaction was left out"),
                    regressors,
                    false));
            overall.add(new Hypothesis(
                    name + " (overall)",
                    none + (term.order() == 1 ? ", alone or in any interaction" : ", alone or in any higher one"),
                    with,
                    true));
        });
        return Stream.concat(own.stream(), overall.stream()).toList();
    }

    /** "region = west and age = 0". */
    private static String conditions(Formula formula, Term term, List<Regressor> with, IntFunction<String> references) {
        Stream<String> levels = with.stream()
                .flatMap(regressor -> regressor.term().factors().stream())
                .filter(factor -> !term.factors().contains(factor))
                .distinct()
                .map(factor -> formula.factors().get(factor) + " = " + references.apply(factor));
        Stream<String> zeros = with.stream()
                .flatMap(regressor -> regressor.term().numerics().stream())
                .filter(variable -> !term.numerics().contains(variable))
                .distinct()
                .map(variable -> formula.numerics().get(variable) + " = 0");
        return Phrases.list(Stream.concat(levels, zeros).toList());
    }
}
