package org.halfsample.estimate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.weights.RowWeights;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.replicate.kernel.Domains;
import org.halfsample.replicate.kernel.KeptWeights;
import org.halfsample.replicate.kernel.Tally;
import org.halfsample.replicate.kernel.Totals;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.Label;
import org.halfsample.table.Outcome;
import org.halfsample.table.Scan;
import org.jspecify.annotations.Nullable;

/** One scan of the data, which feeds every measure in every grouping. */
final class EstimationPass {
    private final Estimates spec;
    private final Scan scan;
    private final RowWeights weights;
    private final Totals totals;
    private final @Nullable KeptWeights kept;
    private final Execution execution;
    private final List<Breakdown> breakdowns;

    EstimationPass(Estimates spec, DataSource data, SurveyDesign design, Execution execution) {
        this.spec = spec;
        this.scan = new Scan(data);
        this.weights = new RowWeights(design, scan);
        this.totals = new Totals(weights, execution);
        this.kept = spec.wantsQuantiles() ? new KeptWeights(weights, data, "Finding quantiles", false) : null;
        this.execution = execution;
        this.breakdowns = spec.groupings().stream().map(this::breakdown).toList();
    }

    private Breakdown breakdown(List<String> by) {
        Tally tally = totals.tally();
        return new Breakdown(
                new Domains(scan, by),
                tally,
                spec.requests().stream().map(request -> measure(request, tally)).toList());
    }

    private Measure measure(Request request, Tally tally) {
        return switch (request.statistic()) {
            case COUNT -> new CountMeasure(weights, tally);
            case TOTAL, MEAN, SD, GEOMETRIC_MEAN -> new MomentMeasure(request, scan, weights, tally);
            case PROPORTION, CATEGORY_TOTAL -> new CategoryMeasure(request, scan, weights, totals);
            case RATIO -> new RatioMeasure(request, scan, weights, tally);
            case QUANTILE ->
                new QuantileMeasure(
                        spec,
                        scan.numbers(request.columns().get(0)),
                        Objects.requireNonNull(kept),
                        new Variance(weights.design().rule(), false));
        };
    }

    Outcome<Map<ResultKey, Finding>> run() {
        List<Measure> measures = breakdowns.stream()
                .flatMap(breakdown -> breakdown.measures().stream())
                .toList();
        int bytesPerRow = 32
                * (int) measures.stream()
                        .filter(QuantileMeasure.class::isInstance)
                        .count();
        double streamed = kept == null ? 1 : 0.3;
        scan.run(execution.part(0, streamed), rows -> read(rows, bytesPerRow));
        List<String> warnings = totals.finish();
        breakdowns.get(0).domains().requireAny();
        double step = (1 - streamed) / measures.size();
        for (int m = 0; m < measures.size(); m++) {
            measures.get(m).finish(execution.part(streamed + m * step, streamed + (m + 1) * step));
        }
        Map<ResultKey, Finding> findings = new LinkedHashMap<>();
        IntStream.range(0, breakdowns.size()).forEach(grouping -> collect(grouping, findings));
        return new Outcome<>(findings, warnings);
    }

    private void read(int rows, int bytesPerRow) {
        weights.read(rows);
        if (kept != null) {
            kept.add(rows, bytesPerRow);
        }
        for (Breakdown breakdown : breakdowns) {
            int[] cells = breakdown.domains().read(rows, weights.live());
            int count = breakdown.domains().size();
            breakdown.tally().setCells(cells, count);
            breakdown.measures().forEach(measure -> measure.read(rows, cells, count));
        }
        totals.add(rows);
    }

    private void collect(int grouping, Map<ResultKey, Finding> findings) {
        Breakdown breakdown = breakdowns.get(grouping);
        for (int domain : breakdown.domains().sorted()) {
            execution.stopIfCancelled();
            List<Label> labels = breakdown.domains().labels(domain);
            for (int request = 0; request < breakdown.measures().size(); request++) {
                for (Finding finding : breakdown.measures().get(request).findings(domain)) {
                    findings.put(new ResultKey(grouping, labels, request, finding.level()), finding);
                }
            }
        }
    }

    /** The measures of one subset of the grouping columns. Those with a number for each row share a tally. */
    private record Breakdown(Domains domains, Tally tally, List<Measure> measures) {}
}
