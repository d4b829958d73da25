package org.halfsample.model;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.halfsample.model.terms.Formula;
import org.halfsample.model.terms.Term;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;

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

    /** The columns that it reads. The outcomes are in the order of the group that has the most. */
    public ModelOutline outline() {
        return ModelOutline.of(
                spec,
                formula,
                groups.stream()
                        .map(Group::outcomes)
                        .sorted(Comparator.comparingInt(outcomes -> -outcomes.size()))
                        .flatMap(List::stream)
                        .distinct()
                        .toList());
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

    /** What gives their covariances. */
    public Variance variance() {
        return variance;
    }

    /** By each group's labels, the terms that have a row in the table of coefficients but were not fitted. */
    public Map<List<Label>, List<String>> omitted() {
        Set<List<Label>> fitted = groups.stream()
                .flatMap(group -> group.coefficients().stream())
                .map(Coefficient::key)
                .collect(Collectors.toSet());
        int by = spec.scope().by().size();
        return estimates.keySet().stream()
                .filter(key -> !fitted.contains(key))
                .sorted(Label.LIST_ORDER)
                .collect(Collectors.groupingBy(
                        key -> key.subList(0, by),
                        Collectors.mapping(key -> key.get(key.size() - 1).text(), Collectors.toUnmodifiableList())));
    }
}
