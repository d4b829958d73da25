package org.halfsample.design.weights;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.halfsample.design.Method;
import org.halfsample.design.scheme.SuppliedColumns;
import org.halfsample.table.InputException;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/** The sums over one sample's replicate columns, which show whether they fit what was said of them. */
final class ColumnSums {
    private static final long SCRAMBLE = 0x9E3779B97F4A7C15L;
    private static final int LAST_BUCKET = CarriedDegrees.BUCKETS - 1;

    private final List<String> names;
    private final boolean multipliers;
    private final double[] sums;
    private final double[] squares;
    private final double[][] sketch;
    private final boolean[] beyondFlags;
    private final double[] signs = new double[Scan.BATCH_ROWS];
    private double weightSum;
    private double weightSquares;
    private long weighted;
    private long rows;
    // The sketch is given up once the rows so far show enough degrees of freedom, which further rows cannot take away.
    private boolean sketching = true;
    private long nextLook = Scan.BATCH_ROWS;

    ColumnSums(SuppliedColumns supplied) {
        this.names = supplied.names();
        this.multipliers = supplied.multipliers();
        this.sums = new double[names.size()];
        this.squares = new double[names.size()];
        this.sketch = new double[names.size()][CarriedDegrees.BUCKETS];
        this.beyondFlags = new boolean[names.size()];
    }

    /** Takes the rows of the current batch from one up to but not including another. */
    void add(int from, int to, double[] weights, ColumnWeights columns) {
        for (int i = from; i < to; i++) {
            weightSum += weights[i];
            weightSquares += weights[i] * weights[i];
            weighted += weights[i] > 0 ? 1 : 0;
        }
        if (sketching) {
            addToSketch(from, to, weights, columns);
        }
        for (int c = 0; c < sums.length; c++) {
            add(c, from, to, weights, columns.values(c));
        }
        rows += to - from;
        if (sketching && rows >= nextLook) {
            sketching = CarriedDegrees.mayBeFarBelow(sums.length, sketch);
            nextLook = 2 * rows;
        }
    }

    private void addToSketch(int from, int to, double[] weights, ColumnWeights columns) {
        for (int i = from; i < to; i++) {
            long hash = (rows + i - from) * SCRAMBLE;
            long sign = (((hash ^ (hash >>> 32)) * SCRAMBLE) >> 63) | 1;
            signs[i] = weights[i] > 0 ? sign / weights[i] : 0;
        }
        for (int c = 0; c < sums.length; c++) {
            addToSketch(sketch[c], from, to, weights, columns.values(c));
        }
    }

    private void addToSketch(double[] buckets, int from, int to, double[] weights, double[] values) {
        int shift = (int) rows - from;
        for (int i = from; i < to; i++) {
            buckets[(i + shift) & LAST_BUCKET] += departure(values[i], weights[i]) * signs[i];
        }
    }

    private double departure(double value, double weight) {
        return (multipliers ? value * weight : value) - weight;
    }

    private void add(int c, int from, int to, double[] weights, double[] values) {
        double sum = 0;
        double square = 0;
        for (int i = from; i < to; i++) {
            double departure = departure(values[i], weights[i]);
            sum += values[i];
            square += departure * departure;
        }
        sums[c] += sum;
        squares[c] += square;
        for (int i = from; i < to && !beyondFlags[c]; i++) {
            beyondFlags[c] = values[i] != 0 && values[i] != 1;
        }
    }

    /** Refuses a column of 0 and 1 among weights that are far larger. */
    void refuseFlags(int from) {
        boolean large = !multipliers && weightSum / weighted > 2;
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

    /** The first thing that contradicts the settings, in the columns from this position on. */
    List<String> warnings(int from, List<Double> coefficients, @Nullable Method method, double degrees) {
        if (weighted == 0) {
            return List.of();
        }
        boolean[] empty = new boolean[sums.length - from];
        for (int c = from; c < sums.length; c++) {
            empty[c - from] = sums[c] == 0 && !beyondFlags[c];
        }
        List<String> found = OddColumns.warnings(
                names.subList(from, sums.length), Arrays.copyOfRange(sums, from, sums.length), empty, method);
        found = found.isEmpty() ? compareUnits(from) : found;
        found = found.isEmpty() ? compareSpread(from, coefficients) : found;
        return found.isEmpty() && sketching ? compareDegrees(from, coefficients, degrees) : found;
    }

    private List<String> compareUnits(int from) {
        double meanWeight = weightSum / rows;
        double meanValue = Arrays.stream(sums, from, sums.length).average().orElseThrow() / rows;
        double expected = multipliers ? 1 : meanWeight;
        if (meanValue > 0.75 * expected && meanValue < 1.5 * expected) {
            return List.of();
        }
        boolean other = Math.abs(Math.log(meanValue / (multipliers ? meanWeight : 1))) < Math.log(1.5);
        String kind = multipliers ? "weights, not multipliers" : "multipliers, not weights";
        return List.of("The replicate columns average " + Phrases.number(meanValue) + " and the full weight "
                + Phrases.number(meanWeight)
                + (other
                        ? ", so they look like " + kind + " " + Setting.MULTIPLIERS.hint() + "."
                        : ", so they do not belong together or are in different units.")
                + " The standard errors are wrong unless this is meant.");
    }

    private List<String> compareSpread(int from, List<Double> coefficients) {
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

    private List<String> compareDegrees(int from, List<Double> coefficients, double assumed) {
        double[][] scaled = new double[coefficients.size()][CarriedDegrees.BUCKETS];
        for (int c = 0; c < scaled.length; c++) {
            double root = Math.sqrt(coefficients.get(c));
            for (int b = 0; b < CarriedDegrees.BUCKETS; b++) {
                scaled[c][b] = root * sketch[from + c][b];
            }
        }
        OptionalInt carried = CarriedDegrees.ifFarBelow(assumed, scaled);
        if (carried.isEmpty()) {
            return List.of();
        }
        return List.of("The " + Phrases.whole(scaled.length) + " replicate weights carry only about "
                + Phrases.count(carried.getAsInt(), "degree", "degrees")
                + " of freedom, but intervals and tests assume "
                + Phrases.number(assumed) + ", so they overstate the precision. Give the survey's number of PSUs minus"
                + " strata, or else " + carried.getAsInt() + " " + Setting.DEGREES_OF_FREEDOM.hint() + ".");
    }
}
