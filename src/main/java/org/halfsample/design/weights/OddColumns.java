package org.halfsample.design.weights;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.design.Method;
import org.halfsample.table.Phrases;
import org.jspecify.annotations.Nullable;

/** Names the supplied replicate columns that are all 0, or whose sum is far from that of the others. */
final class OddColumns {
    private static final int FEWEST_TO_COMPARE = 4;
    // A departure is far if it is so many times the upper quartile of all departures, and this share of the median sum.
    private static final double TIMES_THE_USUAL = 12;
    private static final double SHARE = 0.2;
    // In part of a sample, the few replicates that change its strata rightly stand out, but stay within this factor.
    private static final double JACKKNIFE_FACTOR = 3;
    private static final String REMEDY =
            " The standard errors are wrong unless this is meant. Check how the file was made, joined or filtered.";

    private OddColumns() {}

    /** Takes each column's sum, and whether it is 0 in every row. */
    static List<String> warnings(List<String> names, double[] sums, boolean[] empty, @Nullable Method method) {
        List<String> dead = quoted(names, IntStream.range(0, sums.length).filter(c -> empty[c]));
        double median = quantile(sums, 0.5);
        double usual =
                quantile(Arrays.stream(sums).map(sum -> Math.abs(sum - median)).toArray(), 0.75);
        boolean oneStratum = method == null || method.isJackknife() || method == Method.ZONES;
        int[] far = IntStream.range(0, sums.length)
                .filter(c -> !empty[c] && sums.length >= FEWEST_TO_COMPARE && median > 0)
                .filter(c -> Math.abs(sums[c] - median) > Math.max(TIMES_THE_USUAL * usual, SHARE * median))
                .filter(c -> !oneStratum || sums[c] > JACKKNIFE_FACTOR * median || sums[c] < median / JACKKNIFE_FACTOR)
                .toArray();
        String zero = dead.isEmpty() ? "" : subject(dead, " is", " are") + " 0 in every row.";
        String odd = far.length == 0
                ? ""
                : subject(quoted(names, Arrays.stream(far)), " sums to ", " sum to ")
                        + Phrases.list(Arrays.stream(far)
                                .mapToObj(c -> Phrases.number(sums[c]))
                                .toList())
                        + ", and the others to about " + Phrases.number(median) + ".";
        String both = (zero + " " + odd).strip();
        return both.isEmpty() ? List.of() : List.of(both + REMEDY);
    }

    private static List<String> quoted(List<String> names, IntStream positions) {
        return positions.mapToObj(c -> "'" + names.get(c) + "'").toList();
    }

    private static String subject(List<String> columns, String one, String many) {
        return columns.size() == 1
                ? "Replicate column " + columns.get(0) + one
                : "Replicate columns " + Phrases.list(columns) + many;
    }

    private static double quantile(double[] values, double probability) {
        return Arrays.stream(values).sorted().toArray()[(int) (probability * (values.length - 1))];
    }
}
