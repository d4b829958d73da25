package org.halfsample.histogram;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.halfsample.analysis.Accumulator;
import org.halfsample.analysis.Extents;
import org.halfsample.analysis.Pass;
import org.halfsample.analysis.Scope;
import org.halfsample.estimate.Quartiles;
import org.halfsample.replicate.inference.Reach;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.kernel.Domains;
import org.halfsample.replicate.kernel.KeptNumbers;
import org.halfsample.replicate.kernel.Memory;
import org.halfsample.replicate.kernel.Tally;
import org.halfsample.table.Breaks;
import org.halfsample.table.Execution;
import org.halfsample.table.Label;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;

/** One imputation's totals by group and bin, and its rows, which the whiskers need once the quartiles are known. */
final class HistogramPass implements Accumulator<Map<List<Label>, Group>> {
    private static final int BYTES_PER_ROW = 3 * Double.BYTES;
    private static final int BYTES_PER_ESTIMATE = 600;

    private final Pass pass;
    private final Breaks breaks;
    // A group has a cell for each bin, and one for the values outside all.
    private final int slots;
    private final NumberColumn column;
    private final Domains domains;
    private final Quartiles quartiles;
    private final Extents extents;
    private final Tally tally;
    private final int[] cells = new int[Scan.BATCH_ROWS];
    private final double[] batch = new double[Scan.BATCH_ROWS];
    private final KeptNumbers values = new KeptNumbers();
    private final KeptNumbers weights = new KeptNumbers();
    private final KeptNumbers cellOfRow = new KeptNumbers();
    private int kept;
    private long incomplete;

    HistogramPass(Pass pass, String variable, Scope scope, Breaks breaks) {
        this.pass = pass;
        this.breaks = breaks;
        this.slots = breaks.size() + 1;
        this.column = pass.numbers(variable);
        this.domains = pass.domains(scope.by());
        this.quartiles = new Quartiles(pass, variable, domains, scope.confidence());
        this.extents = pass.extents();
        this.tally = pass.tally();
        tally.addTerm();
        pass.keepWeights("Finding whiskers", BYTES_PER_ROW);
    }

    @Override
    public void read(int rows) {
        Memory.require(
                (double) domains.size() * slots * (Double.BYTES * pass.replicates() + BYTES_PER_ESTIMATE),
                () -> "The " + breaks.size() + " bins of " + Phrases.whole(domains.size()) + " groups",
                "Use fewer groups or bins.");
        double[] numbers = column.values();
        double[] full = pass.weights().full();
        int[] groups = domains.cells();
        for (int row = 0; row < rows; row++) {
            boolean missing = Double.isNaN(numbers[row]);
            cells[row] = missing || groups[row] < 0
                    ? -1
                    : groups[row] * slots + Math.floorMod(breaks.binOf(numbers[row]), slots);
            batch[row] = full[row] == 0 ? -1 : cells[row];
            incomplete += missing && groups[row] >= 0 && full[row] != 0 ? 1 : 0;
        }
        tally.setCells(cells, domains.size() * slots);
        extents.read(rows, groups, domains.size(), row -> cells[row] >= 0);
        quartiles.read(rows);
        values.add(numbers, rows);
        weights.add(full, rows);
        cellOfRow.add(batch, rows);
        kept += rows;
    }

    @Override
    public Map<List<Label>, Group> finish(Execution execution) {
        Map<List<Label>, Quartiles.Found> found = quartiles.finish(execution);
        Box[] boxes = new Box[domains.size()];
        for (int domain : domains.sorted()) {
            List<Series> three =
                    Objects.requireNonNull(found.get(domains.labels(domain))).series();
            boxes[domain] = new Box(three.get(0).value(0), three.get(2).value(0));
        }
        long[] counts = fill(boxes);
        pass.leftOut(incomplete, Arrays.stream(counts).sum());
        Map<List<Label>, Group> groups = new HashMap<>();
        for (int domain : pass.filled(
                domains, d -> Arrays.stream(counts, d * slots, (d + 1) * slots).sum() > 0, "a value")) {
            Quartiles.Found own = Objects.requireNonNull(found.get(domains.labels(domain)));
            Reach reach = extents.of(domain).reach();
            List<Series> totals = IntStream.range(0, slots)
                    .mapToObj(slot -> Series.total(tally, domain * slots + slot, 0))
                    .toList();
            Series base = Series.sum(totals);
            groups.put(
                    domains.labels(domain),
                    new Group(
                            totals.stream()
                                    .map(total -> total.over(base).within(reach))
                                    .toList(),
                            Arrays.stream(counts, domain * slots, (domain + 1) * slots)
                                    .boxed()
                                    .toList(),
                            base.value(0),
                            own.series().get(1).within(reach),
                            own.medianInterval(),
                            boxes[domain]));
        }
        return groups;
    }

    /** Gives the boxes their rows, and counts those of each cell. */
    private long[] fill(Box[] boxes) {
        long[] counts = new long[boxes.length * slots];
        double[] cell = cellOfRow.values();
        double[] value = values.values();
        double[] weight = weights.values();
        for (int row = 0; row < kept; row++) {
            if (cell[row] >= 0) {
                counts[(int) cell[row]]++;
                boxes[(int) cell[row] / slots].add(value[row], weight[row]);
            }
        }
        return counts;
    }
}
