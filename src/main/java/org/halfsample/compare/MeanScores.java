package org.halfsample.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.halfsample.analysis.Accumulator;
import org.halfsample.analysis.Extents;
import org.halfsample.analysis.Pass;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.kernel.Domains;
import org.halfsample.replicate.kernel.KeptCodes;
import org.halfsample.replicate.kernel.KeptNumbers;
import org.halfsample.replicate.kernel.KeptWeights;
import org.halfsample.replicate.numerics.RowOrder;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.LabelColumn;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.PairIndex;
import org.halfsample.table.Scan;

/**
 * Finds each group's mean score, where the rows of a domain are ranked together by their full-sample weights. The
 * scores are then held fixed, which Lumley and Scott (2013) show to be valid under the hypothesis.
 */
@Internal
public final class MeanScores implements Accumulator<Map<List<Label>, MeanScores.Groups>> {
    private static final int BYTES_PER_ROW = 48;
    private static final int MOST_GROUPS = 500;

    private final Pass pass;
    private final RankScores scores;
    private final NumberColumn column;
    private final List<LabelColumn> compared;
    private final Domains groups;
    private final Domains domains;
    private final KeptWeights weights;
    private final Extents extents;
    private final PairIndex cells = new PairIndex();
    private final KeptNumbers values = new KeptNumbers();
    private final KeptCodes domainOfRow = new KeptCodes();
    private final KeptCodes cellOfRow = new KeptCodes();
    private final int[] batch = new int[Scan.BATCH_ROWS];
    private long incomplete;

    /** Ranks a variable within the domains of some columns, for the groups of some others. */
    public MeanScores(Pass pass, String variable, List<String> compared, List<String> by, RankScores scores) {
        this.pass = pass;
        this.scores = scores;
        this.column = pass.numbers(variable);
        this.compared = compared.stream().map(pass::labels).toList();
        this.groups = pass.domains(compared);
        this.domains = pass.domains(by);
        this.weights = pass.keepWeights("A rank test", BYTES_PER_ROW);
        this.extents = pass.extents();
    }

    /**
     * One domain's groups.
     *
     * @param means each group's mean score
     * @param rows the rows of all of them
     */
    public record Groups(SortedMap<List<Label>, Series> means, long rows) {}

    @Override
    public void read(int rows) {
        compared.forEach(MeanScores::requireFew);
        double[] full = pass.weights().full();
        for (int i = 0; i < rows; i++) {
            boolean missing = Double.isNaN(column.values()[i]) || lacksGroup(i);
            incomplete += missing && full[i] != 0 ? 1 : 0;
            batch[i] = missing ? -1 : domains.cells()[i];
        }
        values.add(column.values(), rows);
        domainOfRow.add(batch, rows);
        cells.numberAll(rows, batch, groups.cells(), batch);
        cellOfRow.add(batch, rows);
        extents.read(rows, batch, cells.size());
    }

    private static void requireFew(LabelColumn column) {
        if (column.size() > MOST_GROUPS) {
            throw new InputException(
                    "Column '" + column.column().name() + "' has more than " + MOST_GROUPS
                            + " groups, which is the limit in a rank test.",
                    "If it is continuous, put it into classes first.");
        }
    }

    private boolean lacksGroup(int row) {
        for (LabelColumn own : compared) {
            if (own.at(row).isMissing()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Map<List<Label>, Groups> finish(Execution execution) {
        pass.leftOut(incomplete);
        return means(execution);
    }

    /** The same without the warning of rows that were left out, for an analysis that states its bases itself. */
    public Map<List<Label>, Groups> means(Execution execution) {
        double[] scoreOfRow = score(execution);
        KeptCodes.Runs runs = cellOfRow.group(cellOfRow.present(), cells.size());
        double[] sorted =
                Arrays.stream(runs.rows()).mapToDouble(row -> scoreOfRow[row]).toArray();
        double[][] means = new double[cells.size()][pass.replicates() + 1];
        double[] full = weights.full(runs.rows());
        average(runs, sorted, full, 0, means);
        weights.visit(runs.rows(), execution, () -> (r, own, times) -> average(runs, sorted, own, r, means));
        Map<List<Label>, Groups> found = new TreeMap<>(Label.LIST_ORDER);
        for (int cell = 0; cell < cells.size(); cell++) {
            int from = runs.start(cell);
            int to = runs.start(cell + 1);
            long rows =
                    Arrays.stream(full, from, to).filter(weight -> weight != 0).count();
            if (rows > 0) {
                Series mean = Series.of(means[cell]).within(extents.of(cell).reach());
                if (pass.isLinearised()) {
                    double size = Arrays.stream(full, from, to).sum();
                    double value = means[cell][0];
                    mean = mean.linearisedBy(weights.byUnit(Arrays.copyOfRange(runs.rows(), from, to))
                            .total(j -> (sorted[from + j] - value) / size));
                }
                add(found, cell, mean, rows);
            }
        }
        return found;
    }

    private void add(Map<List<Label>, Groups> found, int cell, Series mean, long rows) {
        List<Label> domain = domains.labels(cells.first(cell));
        Groups before = found.getOrDefault(domain, new Groups(new TreeMap<>(Label.LIST_ORDER), 0));
        before.means().put(groups.labels(cells.second(cell)), mean);
        found.put(domain, new Groups(before.means(), before.rows() + rows));
    }

    /** The score of every row of the scan that is complete. */
    private double[] score(Execution execution) {
        KeptCodes.Runs runs =
                domainOfRow.group(RowOrder.byValue(domainOfRow.present(), values.values(), execution), domains.size());
        double[] sorted = values.at(runs.rows());
        double[] full = weights.full(runs.rows());
        double[] found = new double[values.values().length];
        for (int domain = 0; domain < domains.size(); domain++) {
            int to = runs.start(domain + 1);
            double size = Arrays.stream(full, runs.start(domain), to).sum();
            double below = 0;
            int first = runs.start(domain);
            while (first < to) {
                int end = first;
                double tied = 0;
                while (end < to && sorted[end] == sorted[first]) {
                    tied += full[end++];
                }
                double score = scores.of((below + tied / 2) / size);
                Arrays.stream(runs.rows(), first, end).forEach(row -> found[row] = score);
                below += tied;
                first = end;
            }
        }
        return found;
    }

    private static void average(
            KeptCodes.Runs runs, double[] scores, double[] weights, int replicate, double[][] means) {
        for (int cell = 0; cell < means.length; cell++) {
            double sum = 0;
            double size = 0;
            for (int j = runs.start(cell); j < runs.start(cell + 1); j++) {
                sum += weights[j] == 0 ? 0 : weights[j] * scores[j];
                size += weights[j];
            }
            means[cell][replicate] = sum / size;
        }
    }
}
