package org.halfsample.survival;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.halfsample.analysis.Report;
import org.halfsample.model.Pooled;
import org.halfsample.model.fit.Figure;
import org.halfsample.replicate.AnalysisResults;
import org.halfsample.replicate.ResultBuilder;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Interval;
import org.halfsample.replicate.inference.ResultChecks;
import org.halfsample.replicate.inference.WaldTest;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.Table;

/** Combines the imputations' curves, and makes the tables. */
final class SurvivalReport {
    private static final Interval UNKNOWN = new Interval(Double.NaN, Double.NaN);
    private static final String NO_LIMITS =
            "The curve does not fall far enough beyond the quantile, or too few rows are at risk there.";

    private final SurvivalSpec spec;
    private final SurvivalSchemas schemas;
    private final List<SurvivalFigures> imputations;
    private final Report report;
    private final int groups;

    SurvivalReport(SurvivalSpec spec, SurvivalSchemas schemas, List<SurvivalFigures> imputations, Report report) {
        this.spec = spec;
        this.schemas = schemas;
        this.imputations = imputations;
        this.report = report;
        this.groups = spec.scope().by().size();
    }

    SurvivalResults results() {
        return new SurvivalResults(curves(), medians(), tests());
    }

    private List<Pooled> pooled(Function<SurvivalFigures, List<Figure>> part) {
        report.execution().stopIfCancelled();
        return Pooled.of(imputations.stream().map(part).toList(), report.variance());
    }

    private long meanCount(Function<SurvivalFigures, Map<List<Label>, Long>> part, List<Label> key) {
        return Math.round(imputations.stream()
                .mapToLong(figures -> part.apply(figures).getOrDefault(key, 0L))
                .average()
                .orElseThrow());
    }

    private AnalysisResults curves() {
        ResultBuilder table = report.table(schemas.curves(), groups, ResultChecks.Causes.of(""));
        List<Pooled> rows = pooled(figures -> figures.points);
        for (Pooled row : rows) {
            table.add(
                    row.key(),
                    row.estimate(),
                    interval(row.estimate(), row.key().get(groups).number()),
                    row.rows(),
                    meanCount(figures -> figures.atRisk, row.key()),
                    meanCount(figures -> figures.eventsSoFar, row.key()));
            if (Double.isNaN(row.estimate().value()) && !row.partial()) {
                table.note("follow-up ends before this time");
            }
        }
        Pooled.warnOfPartial(rows, key -> Phrases.classOf(spec.scope().by(), key.subList(0, groups)), report);
        return table.build();
    }

    /** The interval on the scale of log(-log S). A sample with no event yet, or no survivor, gives none. */
    private Interval interval(Estimate share, double time) {
        double value = share.value();
        if (!(value > 0 && value < 1)) {
            return value == 1 && time == 0 ? new Interval(1, 1) : UNKNOWN;
        }
        Interval power = report.confidence().around(0, share.se() / (-value * Math.log(value)), share.df());
        return new Interval(Math.pow(value, Math.exp(power.high())), Math.pow(value, Math.exp(power.low())));
    }

    private Table medians() {
        ResultBuilder table =
                report.table(schemas.ofMedians, groups, new ResultChecks.Causes("", NO_LIMITS, NO_LIMITS));
        for (Pooled row : pooled(figures -> figures.quantiles)) {
            List<Interval> limits = imputations.stream()
                    .map(figures -> figures.limits.getOrDefault(row.key(), UNKNOWN))
                    .toList();
            boolean closed = limits.stream().noneMatch(own -> Double.isNaN(own.high()));
            Estimate estimate = closed ? row.estimate() : row.estimate().withoutError();
            table.add(
                    row.key(),
                    estimate,
                    limits.size() == 1 ? limits.get(0) : report.confidence().around(estimate),
                    row.rows(),
                    meanCount(figures -> figures.events, row.key().subList(0, groups)));
            if (!closed && !row.partial()) {
                table.note(
                        Double.isNaN(estimate.value())
                                ? "not reached during follow-up"
                                : "the interval is not closed during follow-up");
            }
        }
        return table.build().estimates();
    }

    private Table tests() {
        Map<List<Label>, List<Estimate>> byOthers = new LinkedHashMap<>();
        pooled(figures -> figures.excesses)
                .forEach(row -> byOthers.computeIfAbsent(row.key().subList(0, groups - 1), key -> new ArrayList<>())
                        .add(row.estimate()));
        Table.Builder table = Table.builder(schemas.tests());
        int failed = 0;
        for (Map.Entry<List<Label>, List<Estimate>> own : byOthers.entrySet()) {
            WaldTest test = test(own.getValue());
            table.add(own.getKey(), new Object[] {
                "log-rank",
                spec.scope().by().get(groups - 1),
                test.f(),
                test.count(),
                test.denominatorDf(),
                test.pValue()
            });
            failed += Double.isNaN(test.pValue()) ? 1 : 0;
        }
        if (failed > 0) {
            report.warn(Phrases.count(failed, "log-rank test has", "log-rank tests have")
                    + " no result. One needs events, two or more groups that are at risk together, and about as many"
                    + " degrees of freedom as groups.");
        }
        return table.build();
    }

    /** The groups' excesses add up to 0, so the first says nothing further. */
    private WaldTest test(List<Estimate> excesses) {
        Estimate first = excesses.get(0);
        double df = report.variance().degreesOfFreedom(first.series());
        return excesses.stream().allMatch(excess -> excess.se() > 0)
                ? WaldTest.pooled(excesses.subList(1, excesses.size()), report.variance(), df)
                : new WaldTest(Double.NaN, excesses.size() - 1, df);
    }
}
