package org.halfsample.estimate.inequality;

import java.util.ArrayList;
import java.util.List;
import org.halfsample.analysis.Pass;
import org.halfsample.replicate.kernel.KeptCodes;
import org.halfsample.replicate.kernel.KeptNumbers;
import org.halfsample.replicate.kernel.KeptWeights;
import org.halfsample.replicate.numerics.RowOrder;
import org.halfsample.table.Execution;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/** One variable's incomes in a pass. They are sorted once, for all indices, groupings and replicates. */
@Internal
public final class Incomes {
    private static final String WORK = "Measuring inequality";
    private static final int BYTES_PER_ROW = 96;

    private final Pass pass;
    private final Inequality settings;
    private final List<Index> indices;
    private final IncomeColumn column;
    private final KeptWeights weights;
    private final KeptNumbers values = new KeptNumbers();
    private final KeptCodes everyone = new KeptCodes();
    private final int[] batch = new int[Scan.BATCH_ROWS];
    private final List<IncomeGroups> groupings = new ArrayList<>();
    private long read;

    /** Joins a pass before its first batch. */
    public Incomes(Pass pass, String variable, Inequality settings, List<Index> indices) {
        this.pass = pass;
        this.settings = settings;
        this.indices = List.copyOf(indices);
        this.column = new IncomeColumn(pass, variable, settings.lowIncomes(), this.indices);
        this.weights = pass.keepWeights(WORK, BYTES_PER_ROW);
    }

    /** Starts a further way of grouping the rows, before the first batch. */
    public IncomeGroups grouping() {
        long transformed = indices.stream()
                .filter(index -> index.formula() instanceof Entropy)
                .count();
        IncomeGroups groups = new IncomeGroups(
                pass, indices, pass.keepWeights(WORK, BYTES_PER_ROW + 2 * Double.BYTES * (int) transformed));
        groupings.add(groups);
        return groups;
    }

    /** Takes the current batch. */
    public void read(int rows) {
        column.read(rows);
        for (int i = 0; i < rows; i++) {
            batch[i] = isComplete(i) ? 0 : -1;
        }
        values.add(column.incomes(), rows);
        everyone.add(batch, rows);
        read += rows;
    }

    /** Whether a row of the current batch has an income that counts. */
    public boolean isComplete(int row) {
        return !Double.isNaN(column.incomes()[row]);
    }

    /** The rows with a weight that were left out for an income of 0 or less. */
    public long omitted() {
        return column.omitted();
    }

    /** Computes every index in every group and replicate. */
    public void finish(Execution execution) {
        column.report();
        int[] order = RowOrder.byValue(everyone.present(), values.values(), execution);
        double[] full = weights.full(order);
        Rungs population = indices.stream().anyMatch(index -> index.formula().needsMedian())
                ? new Rungs(everyone, 1, order, values.values())
                : null;
        Median median = population == null ? null : median(population, full);
        for (IncomeGroups groups : groupings) {
            execution.stopIfCancelled();
            groups.start(order, values.values(), full, median);
        }
        weights.visit(order, execution, () -> visitor(population));
    }

    private @Nullable Median median(Rungs population, double[] full) {
        if (pass.isOfSomeRows(read)) {
            pass.warn("The data hold only some of the design's rows, and the relative poverty line comes from the"
                    + " median of those. To judge a subgroup by everyone's line, keep all rows and group them "
                    + Setting.GROUPS.hint() + ".");
        }
        Ladder ladder = population.ladders(full, population.room()).get(0);
        if (!(ladder.people() > 0)) {
            return null;
        }
        Median median =
                new Median(new Group(population, 0, ladder, weights, pass.isLinearised()), settings.bandwidth());
        if (median.value() <= 0) {
            pass.warn("The median income is " + Phrases.number(median.value()) + ", so a share of it is no poverty"
                    + " line. Give a fixed line, or omit incomes of 0 or less "
                    + Setting.hint(Setting.POVERTY_LINES, Setting.LOW_INCOMES) + ".");
        }
        return median;
    }

    private KeptWeights.Visitor visitor(@Nullable Rungs population) {
        Ladder.Sums own = population == null ? new Ladder.Sums(0) : population.room();
        List<Ladder.Sums> rooms = groupings.stream().map(IncomeGroups::room).toList();
        return (r, replicate, times) -> {
            double median = population == null
                    ? Double.NaN
                    : population.ladders(replicate, own).get(0).quantile(0.5);
            for (int g = 0; g < rooms.size(); g++) {
                groupings.get(g).take(r, replicate, rooms.get(g), median);
            }
        };
    }
}
