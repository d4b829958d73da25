package org.halfsample.design.weights;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.halfsample.design.Method;
import org.halfsample.design.sample.SampleSize;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/**
 * One pass over supplied replicate weights, which checks them and sees whether their sizes fit what was said of them.
 */
@Internal
public final class SuppliedColumnCheck {
    private final List<String> names;
    private final List<NumberColumn> columns;
    private final boolean multipliers;
    private final double[] sums;
    private final double[] squares;
    private final boolean[] beyondFlags;
    private final BaseWeights base;
    private double lowestFirstRatio = Double.POSITIVE_INFINITY;
    private double highestFirstRatio;
    private double weightSquares;
    private long weighted;

    /** Prepares to look at the batches of a scan, whose full-sample weights are read elsewhere. */
    SuppliedColumnCheck(Scan scan, BaseWeights base, List<String> names, boolean multipliers) {
        this.base = base;
        this.columns = names.stream().map(scan::numbers).toList();
        this.names = names;
        this.multipliers = multipliers;
        this.sums = new double[names.size()];
        this.squares = new double[names.size()];
        this.beyondFlags = new boolean[names.size()];
    }

    /** Makes a pass of its own. */
    public static SuppliedColumnCheck of(
            DataSource data, String weight, List<String> names, boolean multipliers, Execution execution) {
        Scan scan = new Scan(data);
        BaseWeights base = new BaseWeights(scan, weight);
        ColumnWeights checked = new ColumnWeights(scan, names, false, 0);
        SuppliedColumnCheck check = new SuppliedColumnCheck(scan, base, names, multipliers);
        scan.run(execution, rows -> {
            double[] weights = base.read(rows);
            checked.read(rows, weights);
            check.add(rows, weights);
        });
        return check;
    }

    /** Takes the current batch, once its weights are known to be complete. */
    void add(int rows, double[] weights) {
        for (int c = 0; c < columns.size(); c++) {
            add(c, rows, weights, columns.get(c).values());
        }
        addFirst(rows, weights, columns.get(0).values());
    }

    private void add(int c, int rows, double[] weights, double[] values) {
        double sum = 0;
        double square = 0;
        for (int i = 0; i < rows; i++) {
            double departure = (multipliers ? values[i] * weights[i] : values[i]) - weights[i];
            sum += values[i];
            square += departure * departure;
        }
        sums[c] += sum;
        squares[c] += square;
        for (int i = 0; i < rows && !beyondFlags[c]; i++) {
            beyondFlags[c] = values[i] != 0 && values[i] != 1;
        }
    }

    private void addFirst(int rows, double[] weights, double[] values) {
        for (int i = 0; i < rows; i++) {
            weightSquares += weights[i] * weights[i];
            if (weights[i] > 0) {
                weighted++;
                double ratio = multipliers ? values[i] : values[i] / weights[i];
                lowestFirstRatio = Math.min(lowestFirstRatio, ratio);
                highestFirstRatio = Math.max(highestFirstRatio, ratio);
            }
        }
    }

    public SampleSize size() {
        return base.wholeSample();
    }

    /** Whether the first column is the full-sample weight again, perhaps rounded or in other units. */
    public boolean firstIsFullWeight() {
        return lowestFirstRatio > 0 && highestFirstRatio < 1.01 * lowestFirstRatio;
    }

    /** Refuses a column of 0 and 1 among weights that are far larger. */
    public void refuseFlags(int from) {
        boolean large = !multipliers && size().total() / weighted > 2;
        long real =
                IntStream.range(from, names.size()).filter(c -> beyondFlags[c]).count();
        for (int c = from; c < names.size(); c++) {
            if (large && !beyondFlags[c] && sums[c] > 0 && 2 * real >= names.size() - from) {
                throw new InputException(
                        "Column '" + names.get(c) + "' holds only 0 and 1, so it is a flag and no replicate weight.",
                        "Select the replicate columns without it.");
            }
        }
    }

    /** What contradicts the settings, in the columns from this position on. */
    public List<String> warnings(int from, List<Double> coefficients, @Nullable Method method) {
        SampleSize size = size();
        boolean[] empty = new boolean[sums.length - from];
        for (int c = from; c < sums.length; c++) {
            empty[c - from] = sums[c] == 0 && !beyondFlags[c];
        }
        List<String> odd = OddColumns.warnings(
                names.subList(from, sums.length), Arrays.copyOfRange(sums, from, sums.length), empty, method);
        return odd.isEmpty() ? compareSizes(size, from, coefficients) : odd;
    }

    private List<String> compareSizes(SampleSize size, int from, List<Double> coefficients) {
        double meanWeight = size.total() / size.rows();
        double meanValue = Arrays.stream(sums, from, sums.length).average().orElseThrow() / size.rows();
        double expected = multipliers ? 1 : meanWeight;
        if (!(meanValue > 0.75 * expected && meanValue < 1.5 * expected)) {
            boolean other = Math.abs(Math.log(meanValue / (multipliers ? meanWeight : 1))) < Math.log(1.5);
            String kind = multipliers ? "weights, not multipliers" : "multipliers, not weights";
            return List.of("The replicate columns average " + Phrases.number(meanValue) + " and the full weight "
                    + Phrases.number(meanWeight)
                    + (other
                            ? ", so they look like " + kind + " " + Setting.MULTIPLIERS.hint() + "."
                            : ", so they do not belong together or are in different units.")
                    + " The standard errors are wrong unless this is meant.");
        }
        // Under every scheme Σ c (factor - 1)² is about 1 for a row that was drawn at random.
        double spread = IntStream.range(from, squares.length)
                        .mapToDouble(c -> coefficients.get(c - from) * squares[c])
                        .sum()
                / weightSquares;
        if (spread > 0.4 && spread < 2.5) {
            return List.of();
        }
        return List.of("With these coefficients the replicates vary " + String.format(Locale.ROOT, "%.2g", spread)
                + " times as much as a sample's weights usually do. Check the method and the Fay coefficient; a large"
                + " sampling fraction can also explain a small figure.");
    }
}
