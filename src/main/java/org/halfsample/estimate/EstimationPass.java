package org.halfsample.estimate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.halfsample.analysis.Accumulator;
import org.halfsample.analysis.Pass;
import org.halfsample.replicate.kernel.Domains;
import org.halfsample.replicate.kernel.Tally;
import org.halfsample.table.Execution;
import org.halfsample.table.Label;

/** One pass over the data, which feeds every measure in every grouping. */
final class EstimationPass implements Accumulator<Map<ResultKey, Finding>> {
    private final Estimates spec;
    private final Pass pass;
    private final List<Breakdown> breakdowns;

    EstimationPass(Estimates spec, Pass pass) {
        this.spec = spec;
        this.pass = pass;
        this.breakdowns = spec.groupings().stream().map(this::breakdown).toList();
    }

    private Breakdown breakdown(List<String> by) {
        Tally tally = pass.tally();
        return new Breakdown(
                pass.domains(by),
                tally,
                spec.requests().stream().map(request -> measure(request, tally)).toList());
    }

    private Measure measure(Request request, Tally tally) {
        return switch (request.statistic()) {
            case COUNT -> new CountMeasure(pass.weights(), tally);
            case TOTAL, MEAN, SD, GEOMETRIC_MEAN -> new MomentMeasure(request, pass, tally);
            case PROPORTION, CATEGORY_TOTAL -> new CategoryMeasure(request, pass);
            case RATIO -> new RatioMeasure(request, pass, tally);
            case QUANTILE -> new QuantileMeasure(spec, request, pass);
        };
    }

    @Override
    public void read(int rows) {
        for (Breakdown breakdown : breakdowns) {
            int[] cells = breakdown.domains().cells();
            int count = breakdown.domains().size();
            breakdown.tally().setCells(cells, count);
            breakdown.measures().forEach(measure -> measure.read(rows, cells, count));
        }
    }

    @Override
    public Map<ResultKey, Finding> finish(Execution execution) {
        List<Measure> measures = breakdowns.stream()
                .flatMap(breakdown -> breakdown.measures().stream())
                .toList();
        for (int m = 0; m < measures.size(); m++) {
            measures.get(m).finish(execution.part((double) m / measures.size(), (m + 1.0) / measures.size()));
        }
        Map<ResultKey, Finding> findings = new LinkedHashMap<>();
        IntStream.range(0, breakdowns.size()).forEach(grouping -> collect(grouping, findings, execution));
        return findings;
    }

    private void collect(int grouping, Map<ResultKey, Finding> findings, Execution execution) {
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
