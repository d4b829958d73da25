package org.halfsample.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.halfsample.analysis.Report;
import org.halfsample.model.fit.Findings;
import org.halfsample.model.terms.Formula;
import org.halfsample.replicate.AnalysisResults;
import org.halfsample.replicate.ResultBuilder;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Interval;
import org.halfsample.replicate.inference.ResultChecks;
import org.halfsample.table.Label;
import org.halfsample.table.Table;

/** Makes a regression's tables of estimates, with the imputations combined. */
final class RegressionTables {
    // What is left out, or cannot be fitted, is named where that happens.
    private static final ResultChecks.Causes NAMED = ResultChecks.Causes.of("");

    private final RegressionSpec spec;
    private final RegressionSchemas schemas;
    private final List<RegressionFigures> passes;
    private final Report report;
    private final int groups;

    RegressionTables(RegressionSpec spec, RegressionSchemas schemas, List<RegressionFigures> passes, Report report) {
        this.spec = spec;
        this.schemas = schemas;
        this.passes = passes;
        this.report = report;
        this.groups = spec.scope().by().size();
    }

    List<Pooled> pooled(Findings.Part part) {
        return RegressionFigures.pooled(passes, part, report.variance());
    }

    AnalysisResults coefficients(List<Pooled> rows) {
        Pooled.warnOfPartial(rows, this::name, report);
        Set<List<Label>> baselines = passes.stream()
                .flatMap(pass -> pass.findings().baselines.stream())
                .collect(Collectors.toSet());
        ResultBuilder table = report.table(schemas.ofCoefficients, groups, NAMED);
        for (Pooled row : rows) {
            Estimate estimate = row.estimate();
            Interval interval = report.confidence().around(estimate);
            List<Object> further = new ArrayList<>(List.of(row.rows(), estimate.t(), estimate.pValue()));
            further.addAll(ratios(estimate, interval, !baselines.contains(row.key())));
            further.addAll(List.of(row.deff(), Math.sqrt(row.deff())));
            table.add(row.key(), estimate, interval, further.toArray());
        }
        return table.build();
    }

    /** "age for the outcome 2 where sex = 1". */
    private String name(List<Label> key) {
        return key.get(key.size() - 1)
                + (key.size() > groups + 1 ? " for the outcome " + key.get(groups) : "")
                + spec.scope().where(key.subList(0, groups));
    }

    /** The exponentials, in a family that has columns for them; missing where they are no ratios. */
    private List<Double> ratios(Estimate estimate, Interval interval, boolean meant) {
        return spec.family().ratio == null
                ? List.of()
                : Stream.of(estimate.value(), interval.low(), interval.high())
                        .map(value -> meant ? Math.exp(value) : Double.NaN)
                        .toList();
    }

    AnalysisResults margins() {
        List<Pooled> rows = pooled(Findings.Part.MARGINS);
        ResultBuilder table = report.table(schemas.ofMargins, rows.isEmpty() ? 0 : groups, NAMED);
        rows.forEach(
                row -> table.add(row.key(), row.estimate(), report.confidence().around(row.estimate()), row.rows()));
        return table.build();
    }

    /** A ratio has its interval and its test on the log scale. */
    Table effects() {
        ResultBuilder table = report.table(schemas.ofEffects, groups, NAMED);
        Label ratio = Label.of(spec.family().ratioOfMargins);
        for (Pooled row : pooled(Findings.Part.EFFECTS)) {
            Estimate own = row.estimate();
            boolean logarithmic = row.key().get(row.key().size() - 1).equals(ratio);
            Estimate tested = logarithmic
                    ? new Estimate(List.of(), Math.log(own.value()), own.se() / own.value(), own.df(), 0)
                    : own;
            Interval interval = report.confidence().around(tested);
            table.add(
                    row.key(),
                    own,
                    logarithmic ? interval.map(Math::exp) : interval,
                    row.rows(),
                    tested.t(),
                    tested.pValue());
        }
        return table.build().estimates();
    }

    Table curves(Landmarks landmarks) {
        Formula formula = landmarks.formula();
        ResultBuilder table = report.table(schemas.ofCurves, groups, NAMED);
        for (Pooled row : pooled(Findings.Part.CURVES)) {
            String predictor = row.key().get(row.key().size() - 2).text();
            Interval interval = report.confidence().around(row.estimate());
            List<Object> further = new ArrayList<>(
                    List.of(row.rows(), landmarks.grid(predictor).reference()));
            further.addAll(ratios(row.estimate(), interval, true));
            table.add(row.key(), row.estimate(), interval, further.toArray());
            int column = formula.columns(predictor).get(0);
            if (formula.terms().stream()
                    .anyMatch(term -> term.order() > 1 && term.numerics().contains(column))) {
                table.note("where the predictors in its interactions are at their reference level or 0");
            }
        }
        return table.build().estimates();
    }
}
