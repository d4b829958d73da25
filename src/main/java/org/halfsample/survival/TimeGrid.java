package org.halfsample.survival;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.halfsample.table.Label;

/**
 * The times at which the curves are given. Imputations can only be combined at times that they share, so unless the
 * user has named those, a first round of scans collects them.
 */
final class TimeGrid {
    static final int MOST_TIMES = 500;

    private final List<Double> chosen;
    private final Map<List<Label>, double[]> collected = new HashMap<>();
    private boolean collecting;

    TimeGrid(List<Double> chosen, boolean imputed) {
        this.chosen = chosen;
        this.collecting = imputed && chosen.isEmpty();
    }

    boolean isCollecting() {
        return collecting;
    }

    /** After the last imputation, tells whether that round only served to collect. */
    boolean settle() {
        boolean before = collecting;
        collecting = false;
        return before;
    }

    void collect(List<Label> group, double[] steps) {
        collected.merge(
                group,
                steps,
                (some, more) -> DoubleStream.concat(Arrays.stream(some), Arrays.stream(more))
                        .sorted()
                        .distinct()
                        .toArray());
    }

    /** A group's times in ascending order, given those of its steps in this imputation. */
    double[] times(List<Label> group, double[] steps, Consumer<String> warnings) {
        if (!chosen.isEmpty()) {
            return chosen.stream().mapToDouble(Double::doubleValue).toArray();
        }
        double[] all = collected.getOrDefault(group, steps);
        if (all.length <= MOST_TIMES) {
            return all;
        }
        warnings.accept("A curve that has more than " + MOST_TIMES + " steps is given at " + MOST_TIMES
                + " of them, where it is exact. Name the times to choose others.");
        return IntStream.range(0, MOST_TIMES)
                .mapToDouble(k -> all[(int) (k * (all.length - 1L) / (MOST_TIMES - 1))])
                .toArray();
    }
}
