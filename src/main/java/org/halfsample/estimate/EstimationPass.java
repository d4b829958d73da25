package org.halfsample.estimate;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.halfsample.analysis.Accumulator;
import org.halfsample.analysis.Pass;
import org.halfsample.table.Execution;
import org.halfsample.table.Phrases;
import org.jspecify.annotations.Nullable;

/** One pass over the data, which feeds every measure in every grouping. */
final class EstimationPass implements Accumulator<Findings> {
    private final @Nullable StandardClasses classes;
    private final Pass pass;
    private final IncomeMeasures incomes;
    private final List<Breakdown> breakdowns;
    private final List<Request> requests;
    private long weighted;

    EstimationPass(Estimates spec, Pass pass) {
        Standard standard = spec.standard();
        this.classes = standard == null ? null : new StandardClasses(standard, pass);
        this.pass = pass;
        this.requests = spec.requests();
        this.incomes = new IncomeMeasures(spec, pass);
        this.breakdowns = spec.groupings().stream()
                .map(by -> new Breakdown(spec, by, pass, classes, incomes.grouping(by.equals(spec.by()))))
                .toList();
    }

    @Override
    public void read(int rows) {
        if (classes != null) {
            classes.read(rows);
        }
        incomes.read(rows);
        for (Breakdown breakdown : breakdowns) {
            breakdown.read(rows);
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
    public Findings finish(Execution execution) {
        List<Measure> measures = breakdowns.stream()
                .flatMap(breakdown -> breakdown.measures().stream())
                .toList();
        for (int m = 0; m < measures.size(); m++) {
            measures.get(m).finish(execution.part((double) m / measures.size(), (m + 1.0) / measures.size()));
        }
        Findings findings = new Findings(new LinkedHashMap<>(), new LinkedHashMap<>());
        IntStream.range(0, breakdowns.size())
                .forEach(grouping -> breakdowns.get(grouping).collect(grouping, findings, execution));
        if (classes != null) {
            classes.finish();
            weighted -= classes.outside();
        }
        reportLeftOut(findings.groups());
        return findings;
    }

    /** Each variable has its own complete rows. */
    private void reportLeftOut(Map<ResultKey, Finding> findings) {
        long[] complete = breakdowns.get(0).measures().stream()
                .mapToLong(Measure::omitted)
                .toArray();
        Set<ResultKey> counted = new HashSet<>();
        findings.forEach((key, finding) -> {
            boolean shared = requests.get(key.request()).statistic() == Statistic.POVERTY_THRESHOLD;
            if (key.grouping() == 0 && counted.add((shared ? key.acrossDomains() : key).acrossLevels())) {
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
}
