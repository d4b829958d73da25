package org.halfsample.estimate.inequality;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.halfsample.analysis.Pass;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.kernel.Influence;
import org.halfsample.replicate.kernel.KeptCodes;
import org.halfsample.replicate.kernel.KeptWeights;
import org.halfsample.replicate.kernel.Memory;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;
import org.jspecify.annotations.Nullable;

/** The indices of some {@link Incomes} in the groups of one grouping. */
@Internal
public final class IncomeGroups {
    private final Pass pass;
    private final List<Index> indices;
    private final KeptWeights weights;
    private final KeptCodes groupOfRow = new KeptCodes();
    private final List<InGroup> groups = new ArrayList<>();
    private int count;
    private @Nullable Rungs rungs;
    private @Nullable Median median;

    IncomeGroups(Pass pass, List<Index> indices, KeptWeights weights) {
        this.pass = pass;
        this.indices = indices;
        this.weights = weights;
    }

    /**
     * An index in a group.
     *
     * @param series its value in every replicate, or its influence
     * @param rows the rows behind it
     * @param base the sum of their weights
     * @param srsVariance its variance under simple random sampling, from its linearised values
     */
    public record Figure(Series series, long rows, double base, double srsVariance) {}

    /** Takes the current batch, with each row's group, or -1, and the number of groups so far. */
    public void read(int rows, int[] cells, int groupsSoFar) {
        groupOfRow.add(cells, rows);
        count = groupsSoFar;
    }

    /** Takes the full sample, whose weights are in the order of the incomes. */
    void start(int[] order, double[] incomes, double[] full, @Nullable Median ofPopulation) {
        Memory.require(
                2.0 * Double.BYTES * count * (indices.size() + 1) * (pass.replicates() + 1),
                () -> "The figures of inequality of " + Phrases.whole(count) + " groups in every replicate",
                "Use fewer groups or figures.");
        Rungs found = new Rungs(groupOfRow, count, order, incomes);
        rungs = found;
        median = ofPopulation;
        for (Ladder ladder : found.ladders(full, found.room())) {
            InGroup group = new InGroup(new Group(found, groups.size(), ladder, weights, pass.isLinearised()));
            group.take(0, ladder, fullMedian());
            groups.add(group);
        }
    }

    private double fullMedian() {
        return median == null ? Double.NaN : median.value();
    }

    Ladder.Sums room() {
        return Objects.requireNonNull(rungs).room();
    }

    /** Takes a replicate, on any thread. */
    void take(int r, double[] replicate, Ladder.Sums room, double ownMedian) {
        List<Ladder> ladders = Objects.requireNonNull(rungs).ladders(replicate, room);
        for (int group = 0; group < count; group++) {
            groups.get(group).take(r, ladders.get(group), ownMedian);
        }
    }

    /** One of the indices in a group, once the incomes are finished. */
    public Figure figure(int group, Index index) {
        return groups.get(group).figure(indices.indexOf(index));
    }

    /** The sum of a group's weights. */
    public Series size(int group) {
        InGroup own = groups.get(group);
        return Series.of(own.sizes).linearisedBy(own.group.deferred(k -> 1));
    }

    private final class InGroup {
        private final Group group;
        private final List<Formula> formulas;
        private final double[][] values = new double[indices.size()][pass.replicates() + 1];
        private final double[] sizes = new double[pass.replicates() + 1];

        InGroup(Group group) {
            this.group = group;
            this.formulas = indices.stream()
                    .map(index -> index.formula().on(group.ladder()))
                    .toList();
        }

        void take(int r, Ladder ladder, double ownMedian) {
            sizes[r] = ladder.people();
            for (int k = 0; k < values.length; k++) {
                Formula formula = formulas.get(k);
                values[k][r] = sizes[r] > 0 || formula.isOfPopulation() ? formula.value(ladder, ownMedian) : Double.NaN;
            }
        }

        Figure figure(int index) {
            Formula formula = formulas.get(index);
            Median line = formula.needsMedian() ? median : null;
            Group own = line != null && formula.isOfPopulation() ? line.population() : group;
            Ladder ladder = own.ladder();
            Series series = Series.of(values[index]);
            if (Double.isNaN(series.value(0))) {
                return new Figure(series.linearisedBy(Influence.NONE), own.rows(), ladder.people(), Double.NaN);
            }
            IntToDoubleFunction slopes = formula.influence(ladder, fullMedian());
            Influence influence = own.deferred(slopes);
            double srs;
            if (line == null) {
                srs = own.srsFactor() * own.squares(slopes);
            } else {
                double slope = formula.slope(ladder, line.value(), line.densityOf(own));
                influence = influence.plus(slope, line.influence());
                srs = own.srsFactor() * own.squares(k -> slopes.applyAsDouble(k) + slope * line.slope(ladder.income(k)))
                        + slope * slope * line.srsVarianceOutside(own);
            }
            return new Figure(series.linearisedBy(influence), own.rows(), ladder.people(), srs);
        }
    }
}
