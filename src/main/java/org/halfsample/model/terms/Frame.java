package org.halfsample.model.terms;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;

/**
 * A regression in one domain of one imputation, before it is fitted: its regressors, their names, and the way from the
 * variables that are fitted back to the user's.
 *
 * @param formula the terms
 * @param cases the rows of all domains
 * @param choices what the data have decided in this run
 * @param domain the domain's number
 * @param labels its labels
 * @param all every regressor, collinear or not
 * @param references each factor's reference level, and then that of a response with categories
 * @param outcomes the codes of such a response's levels, in the model's order; empty for any other
 */
@Internal
public record Frame(
        Formula formula,
        Cases cases,
        Choices choices,
        int domain,
        List<Label> labels,
        Layout all,
        List<Label> references,
        List<Integer> outcomes) {
    /** The complete rows that have a weight. */
    public long rows() {
        return cases.rows(domain);
    }

    /** The key of a result: the domain's labels and then its own. */
    public List<Label> key(List<String> own) {
        return Stream.concat(labels.stream(), own.stream().map(Label::of)).toList();
    }

    /** "age:region=2". */
    public String name(Regressor regressor) {
        return formula.name(regressor.term(), factor -> "=" + level(factor, regressor.level(factor)));
    }

    /** Some regressors in a sentence. */
    public String names(List<Regressor> regressors) {
        return Phrases.list(regressors.stream().map(this::name).toList());
    }

    /** A factor's level, as results show it. */
    public String level(int factor, int code) {
        return choices.spellings.of(factor, cases.label(factor, code));
    }

    /** A factor's reference level, as results show it. */
    public String reference(int factor) {
        return choices.spellings.of(factor, references.get(factor));
    }

    /** The response's level at a position of the model's order, as results show it. */
    public String outcome(int position) {
        return level(formula.factors().size(), outcomes.get(position));
    }

    public Basis basis() {
        return choices.bases.of(labels);
    }

    /** What was subtracted from each numeric variable. */
    public double[] shifts() {
        return IntStream.range(0, formula.numerics().size())
                .mapToDouble(v -> cases.shift(v, domain))
                .toArray();
    }

    /** Turns the fitted coefficients of some regressors into those of the user's variables, in place. */
    public Consumer<double[]> toUser(Layout fitted) {
        return basis().restorer(fitted).andThen(fitted.unshifter(shifts()));
    }

    /** The same for numbers that are measured from a typical value, which all imputations share. */
    public Consumer<double[]> toCentred(Layout fitted) {
        double[] shifts = shifts();
        double[] origin = choices.origin(labels, shifts);
        return basis().restorer(fitted)
                .andThen(fitted.unshifter(IntStream.range(0, shifts.length)
                        .mapToDouble(v -> shifts[v] - origin[v])
                        .toArray()));
    }
}
