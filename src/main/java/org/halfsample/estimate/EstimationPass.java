package org.halfsample.estimate;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.halfsample.analysis.Accumulator;
import org.halfsample.analysis.Extents;
import org.halfsample.analysis.Pass;
import org.halfsample.replicate.inference.Reach;
import org.halfsample.replicate.kernel.Domains;
import org.halfsample.replicate.kernel.Tally;
import org.halfsample.table.Execution;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;

/** One pass over the data, which feeds every measure in every grouping. */
final class EstimationPass implements Accumulator<Map<ResultKey, Finding>> {
    private final Estimates spec;
    private final Pass pass;
    private final List<Breakdown> breakdowns;
    private final List<Request> requests;
    private long weighted;

    EstimationPass(Estimates spec, Pass pass) {
        this.spec = spec;
        this.pass = pass;
        this.requests = spec.requests();
        this.breakdowns = spec.groupings().stream().map(this::breakdown).toList();
    }

    private Breakdown breakdown(List<String> by) {
        Tally tally = pass.tally();
        List<Extents> extents = requests.stream()
                .map(request -> pass.extents(request.statistic() == Statistic.PROPORTION))
                .toList();
        return new Breakdown(
                pass.domains(by),
                tally,
                IntStream.range(0, requests.size())
                        .mapToObj(k -> measure(requests.get(k), tally, extents.get(k)))
                        .toList(),
                extents);
    }

    private Measure measure(Request request, Tally tally, Extents extents) {
        return switch (request.statistic()) {
            case COUNT -> new CountMeasure(pass.weights(), tally);
            case TOTAL, MEAN, SD, GEOMETRIC_MEAN -> new MomentMeasure(request, pass, tally);
            case PROPORTION, CATEGORY_TOTAL -> new CategoryMeasure(request, pass);
            case RATIO -> new RatioMeasure(request, pass, tally);
            case QUANTILE -> new QuantileMeasure(spec, request, pass, extents);
        };
    }

    @Override
    public void read(int rows) {
        for (Breakdown breakdown : breakdowns) {
            int[] cells = breakdown.domains().cells();
            int count = breakdown.domains().size();
            breakdown.tally().setCells(cells, count);
            for (int request = 0; request < requests.size(); request++) {
                Measure measure = breakdown.measures().get(request);
                measure.read(rows, cells, count);
                breakdown.extents().get(request).read(rows, cells, count, measure::isComplete);
            }
        }
        weighted += pass.weights().arePositive() ? rows : weightedRows(rows);
    }

    private int weightedRows(int rows) {
        double[] full = pass.weights().full();
        int count = 0;
        for (int i = 0; i < rows; i++) {
            count += full[i] != 0 ? 1 : 0;
        }
        return count;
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
        reportLeftOut(findings);
        return findings;
    }

    /** Each variable has its own complete rows. */
    private void reportLeftOut(Map<ResultKey, Finding> findings) {
        long[] complete = new long[requests.size()];
        Set<ResultKey> counted = new HashSet<>();
        findings.forEach((key, finding) -> {
            if (key.grouping() == 0 && counted.add(key.acrossLevels())) {
                complete[key.request()] += finding.rows();
            }
        });
        Map<String, Long> leftOut = new LinkedHashMap<>();
        IntStream.range(0, requests.size())
                .filter(request -> complete[request] < weighted)
                .forEach(request -> leftOut.put(requests.get(request).variable(), weighted - complete[request]));
        if (leftOut.size() == 1) {
            leftOut.forEach((name, rows) -> pass.warn(Phrases.count(rows, "row was", "rows were")
                    + " left out for a missing value of '" + name + "', and "
                    + Phrases.count(weighted - rows, "remains.", "remain.")));
        } else if (!leftOut.isEmpty()) {
            pass.warn("Of " + Phrases.count(weighted, "row", "rows")
                    + ", those with a missing value were left out for that variable alone: "
                    + Phrases.list(leftOut.entrySet().stream()
                            .map(entry -> Phrases.whole(entry.getValue()) + " for '" + entry.getKey() + "'")
                            .toList())
                    + ".");
        }
    }

    private void collect(int grouping, Map<ResultKey, Finding> findings, Execution execution) {
        Breakdown breakdown = breakdowns.get(grouping);
        for (int domain : breakdown.domains().sorted()) {
            execution.stopIfCancelled();
            List<Label> labels = breakdown.domains().labels(domain);
            for (int request = 0; request < breakdown.measures().size(); request++) {
                Reach reach = breakdown.extents().get(request).of(domain).reach();
                Reach own = requests.get(request).statistic().isTotal() ? reach.ofTotal() : reach;
                for (Finding finding : breakdown.measures().get(request).findings(domain)) {
                    findings.put(new ResultKey(grouping, labels, request, finding.level()), finding.within(own));
                }
            }
        }
    }

    /** The measures of one subset of the grouping columns. Those with a number for each row share a tally. */
    private record Breakdown(Domains domains, Tally tally, List<Measure> measures, List<Extents> extents) {}
}
