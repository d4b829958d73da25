package org.halfsample.predict;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.halfsample.model.FittedModel;
import org.halfsample.model.ModelOutline;
import org.halfsample.model.RegressionResults;
import org.halfsample.model.terms.Numeric;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;

/**
 * A fitted regression as a {@link Predictor} needs it: the terms, levels and knots, and each group's coefficients with
 * their covariances, combined over any imputations. It holds no rows and no design. {@link ModelFile} stores it.
 */
public final class SurveyModel {
    private final ModelOutline outline;
    private final List<Numeric> numerics;
    private final List<GroupFit> groups;

    SurveyModel(ModelOutline outline, List<Numeric> numerics, List<GroupFit> groups) {
        this.outline = outline;
        this.numerics = List.copyOf(numerics);
        this.groups = List.copyOf(groups);
    }

    /**
     * Takes the model from a regression's results.
     *
     * @param results what the regression gave
     * @return the model of the groups that could be fitted
     * @throws InputException if none could
     */
    public static SurveyModel of(RegressionResults results) {
        FittedModel fitted = results.model();
        if (fitted.groups().isEmpty()) {
            throw new InputException(
                    "No group could be fitted, so there is no model to predict from.",
                    "Fit one group alone to see why, and then merge groups or use fewer predictors.");
        }
        Map<List<Label>, List<String>> omitted = fitted.omitted();
        return new SurveyModel(
                fitted.outline(),
                fitted.formula().numerics(),
                fitted.groups().stream()
                        .map(group -> fit(fitted, group, omitted.getOrDefault(group.labels(), List.of())))
                        .toList());
    }

    private static GroupFit fit(FittedModel fitted, FittedModel.Group group, List<String> omitted) {
        List<Estimate> estimates = fitted.estimates(group);
        List<List<Double>> roots = Roots.of(estimates, fitted.variance());
        List<GroupFit.Coefficient> coefficients = new ArrayList<>();
        for (int j = 0; j < estimates.size(); j++) {
            FittedModel.Coefficient own = group.coefficients().get(j);
            List<Integer> factors = own.term().factors();
            coefficients.add(new GroupFit.Coefficient(
                    own.key().get(own.key().size() - 1).text(),
                    own.cut() < 0 ? own.equation() : own.cut() + 1,
                    own.term(),
                    IntStream.range(0, factors.size())
                            .mapToObj(f -> group.levels()
                                    .get(factors.get(f))
                                    .indexOf(own.levels().get(f)))
                            .toList(),
                    estimates.get(j).value(),
                    roots.get(j)));
        }
        double df = estimates.stream()
                .filter(estimate -> !Double.isNaN(estimate.se()))
                .mapToDouble(Estimate::df)
                .min()
                .orElse(Double.NaN);
        return new GroupFit(group.labels(), group.levels(), group.outcomes(), omitted, df, List.copyOf(coefficients));
    }

    /** The columns that it reads. */
    @Internal
    public ModelOutline outline() {
        return outline;
    }

    /** The numeric predictors, each with its curve's further columns. */
    List<Numeric> numerics() {
        return numerics;
    }

    List<GroupFit> groups() {
        return groups;
    }

    /** {@return a few lines that say what the model is, and which columns a prediction needs} */
    public String summary() {
        List<String> lines = new ArrayList<>();
        lines.add("Model: " + outline.familyInWords() + " regression of '" + outline.response() + "'"
                + (outline.event().isMissing() ? "" : " being '" + outline.event() + "'")
                + (outline.trials() == null ? "" : " out of '" + outline.trials() + "'"));
        if (outline.hasLevels()) {
            lines.add("Outcomes: " + Phrases.list(outline.outcomes()));
        }
        numerics.stream()
                .filter(numeric -> numeric.column() == 0)
                .forEach(numeric -> lines.add("Numeric predictor: '" + numeric.variable() + "'"
                        + (numeric.curve().columns() == 1
                                ? ""
                                : ", as " + numeric.curve().words())));
        for (int f = 0; f < outline.factors().size(); f++) {
            lines.add("Categorical predictor: '" + outline.factors().get(f) + "', with the levels "
                    + Phrases.list(levels(f)));
        }
        if (outline.exposure() != null) {
            lines.add("Exposure: '" + outline.exposure() + "'");
        }
        if (outline.offset() != null) {
            lines.add("Offset: '" + outline.offset() + "'");
        }
        if (!outline.by().isEmpty()) {
            lines.add("Groups: " + Phrases.whole(groups.size()) + ", by " + Phrases.list(outline.by()));
        }
        lines.add("Coefficients: "
                + Phrases.whole(groups.stream()
                        .mapToLong(group -> group.coefficients().size())
                        .sum()));
        return String.join("\n", lines);
    }

    private List<Label> levels(int factor) {
        return groups.stream()
                .flatMap(group -> group.levels().get(factor).stream())
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public String toString() {
        return summary();
    }
}
