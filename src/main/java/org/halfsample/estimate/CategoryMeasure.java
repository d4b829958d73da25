package org.halfsample.estimate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.halfsample.analysis.Pass;
import org.halfsample.design.weights.RowWeights;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.kernel.Memory;
import org.halfsample.replicate.kernel.Tally;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.LabelColumn;
import org.halfsample.table.PairIndex;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;

/** The share or the total of each category. A category that some domain lacks has the estimate 0 there. */
final class CategoryMeasure implements Measure {
    private static final int MAX_CATEGORIES = 1000;

    private final boolean shares;
    private final LabelColumn column;
    private final RowWeights weights;
    private final int replicates;
    private final Tally tally;
    private final PairIndex pairs = new PairIndex();
    private final DomainSums counts = new DomainSums(1);
    private final int[] cells = new int[Scan.BATCH_ROWS];
    private final Map<Integer, Map<Integer, Integer>> cellsOfDomains = new HashMap<>();
    private final SortedMap<Label, Integer> categories = new TreeMap<>();
    private int missing = -1;
    private int labels;
    private int domainCount;

    CategoryMeasure(Request request, Pass pass) {
        this.shares = request.statistic() == Statistic.PROPORTION;
        this.column = pass.labels(request.columns().get(0));
        this.weights = pass.weights();
        this.replicates = pass.replicates();
        this.tally = pass.tally();
        tally.addTerm();
    }

    @Override
    public boolean isComplete(int row) {
        return column.codes()[row] != missing;
    }

    @Override
    public void read(int rows, int[] domains, int count) {
        if (column.size() > MAX_CATEGORIES) {
            throw new InputException(
                    "Column '" + column.column().name() + "' has more than " + Phrases.whole(MAX_CATEGORIES)
                            + " categories, which is the limit.",
                    "If it is continuous, ask for its mean or quantiles, or put it into classes first.");
        }
        for (; labels < column.size(); labels++) {
            missing = column.label(labels).isMissing() ? labels : missing;
        }
        domainCount = count;
        int[] codes = column.codes();
        double[] sums = counts.forDomains(count);
        double[] full = weights.full();
        for (int i = 0; i < rows; i++) {
            cells[i] = codes[i] == missing ? -1 : domains[i];
            if (cells[i] >= 0 && full[i] != 0) {
                sums[domains[i]]++;
            }
        }
        pairs.numberAll(rows, cells, codes, cells);
        tally.setCells(cells, pairs.size());
    }

    @Override
    public void finish(Execution execution) {
        for (int cell = 0; cell < pairs.size(); cell++) {
            categories.put(column.label(pairs.second(cell)), pairs.second(cell));
            cellsOfDomains
                    .computeIfAbsent(pairs.first(cell), domain -> new TreeMap<>())
                    .put(pairs.second(cell), cell);
        }
        Memory.require(
                (double) domainCount * categories.size() * (Double.BYTES * replicates + 600),
                () -> "The " + Phrases.whole(categories.size()) + " categories of '"
                        + column.column().name() + "' in " + Phrases.whole(domainCount) + " groups",
                "Use fewer groups or categories.");
    }

    @Override
    public List<Finding> findings(int domain) {
        Map<Integer, Integer> own = cellsOfDomains.getOrDefault(domain, Map.of());

        Series base = Series.sum(Stream.concat(Stream.of(pairs.size()), own.values().stream())
                .map(cell -> Series.total(tally, cell, 0))
                .toList());
        double size = base.value(0);
        long rows = (long) counts.get(domain, 0);
        List<Finding> findings = new ArrayList<>();
        categories.forEach((label, code) -> {
            Series total = Series.total(tally, own.getOrDefault(code, pairs.size()), 0);
            double share = total.value(0) / size;
            double srs = share * (1 - share) / (rows - 1) * (shares ? 1 : size * size);
            findings.add(new Finding(label, shares || rows == 0 ? total.over(base) : total, rows, size, srs, null)
                    .madeOf(shares ? new Quotient(0, total, base) : null));
        });
        return findings.isEmpty() ? List.of(Finding.of(Series.undefined(replicates), 0, 0, Double.NaN)) : findings;
    }
}
