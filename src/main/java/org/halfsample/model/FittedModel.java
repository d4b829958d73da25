package org.halfsample.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.halfsample.analysis.Scope;
import org.halfsample.model.terms.Formula;
import org.halfsample.model.terms.Term;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.jspecify.annotations.Nullable;

/** A regression's terms and coefficients, for the user's variables and with the imputations combined. */
@Internal
public final class FittedModel {
    private final RegressionSpec spec;
    private final Formula formula;
    private final List<Group> groups;
    private final Map<List<Label>, Estimate> estimates;
    private final Variance variance;

    FittedModel(
            RegressionSpec spec, Formula formula, List<Group> groups, List<Pooled> coefficients, Variance variance) {
        this.spec = spec;
        this.formula = formula;
        this.groups = List.copyOf(groups);
        this.estimates = Pooled.byKey(coefficients);
        this.variance = variance;
    }

    /**
     * The model of one domain, as the first imputation has it.
     *
     * @param labels the domain's values of the grouping columns
     * @param levels each factor's levels there, the reference among them
     * @param outcomes a categorical response's levels: from the lowest, or with the reference first
     * @param coefficients those that were fitted; one that was left out as empty or collinear is not among them
     */
    public record Group(
            List<Label> labels, List<List<Label>> levels, List<Label> outcomes, List<Coefficient> coefficients) {}

    /**
     * What a coefficient multiplies.
     *
     * @param key its key in the table of coefficients
     * @param equation in a multinomial model, its outcome's position less 1; otherwise 0
     * @param cut the position of an ordinal model's cut point; -1 for any other coefficient
     * @param term the positions of its variables in the formula; none for an intercept or a cut point
     * @param levels the level of each of the term's factors
     */
    public record Coefficient(List<Label> key, int equation, int cut, Term term, List<Label> levels) {}

    public Family family() {
        return spec.family();
    }

    public String response() {
        return spec.response();
    }

    public @Nullable String event() {
        return spec.event();
    }

    public @Nullable String exposure() {
        return spec.column(RegressionSpec.EXPOSURE);
    }

    public @Nullable String offset() {
        return spec.column(RegressionSpec.OFFSET);
    }

    public @Nullable String trials() {
        return spec.column(RegressionSpec.TRIALS);
    }

    /** The grouping columns, the confidence level and the imputations. */
    public Scope scope() {
        return spec.scope();
    }

    /** The variables, with the knots that were used. */
    public Formula formula() {
        return formula;
    }

    /** The domains that could be fitted. */
    public List<Group> groups() {
        return groups;
    }

    /** A group's coefficients, in their order. One that some imputation lacks is NaN. */
    public List<Estimate> estimates(Group group) {
        return group.coefficients().stream()
                .map(coefficient -> Objects.requireNonNull(estimates.get(coefficient.key())))
                .toList();
    }

    /** Their covariance matrix, which means nothing for one without a standard error. */
    public double[][] covariance(Group group) {
        return variance.covariances(estimates(group));
    }
}
