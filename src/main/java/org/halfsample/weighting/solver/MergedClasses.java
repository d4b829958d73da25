package org.halfsample.weighting.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.jspecify.annotations.Nullable;

/** Classes in order, and the runs of them that a rule for merging makes. */
@Internal
public final class MergedClasses {
    /** The columns that a table of details gains. */
    public static final List<Column> COLUMNS =
            List.of(new Column("merged_class", ColumnType.INTEGER), new Column("merge_reason", ColumnType.TEXT));

    private final List<List<Label>> labels;
    private final List<double[]> sums;
    // A run is known by its first class. These lead to the runs beside it, or out of range.
    private final int[] previous;
    private final int[] next;
    private final @Nullable String[] reasons;
    private final int[] runs;
    private @Nullable String left;

    /**
     * Merges classes.
     *
     * @param figures for each class, figures that add up when classes are merged. The first is its number of rows
     * @param fault why a class with some figures must be merged, or null
     */
    public MergedClasses(List<List<Label>> labels, List<double[]> figures, Function<double[], @Nullable String> fault) {
        this.labels = labels;
        this.sums = figures.stream().map(double[]::clone).toList();
        this.previous = IntStream.range(-1, labels.size()).toArray();
        this.next = IntStream.rangeClosed(1, labels.size()).toArray();
        this.reasons = new @Nullable String[labels.size()];
        this.runs = new int[labels.size()];
        int run = 0;
        while (run < runs.length) {
            String reason = fault.apply(sums.get(run));
            if (reason == null || (run == 0 && next[run] == runs.length)) {
                left = reason;
                run = next[run];
            } else {
                note(run, reason);
                run = join(joinsPrevious(run) ? previous[run] : run);
            }
        }
        for (int first = 0, number = 0; first < runs.length; first = next[first]) {
            Arrays.fill(runs, first, next[first], number++);
        }
    }

    /** A run that is merged again gives its reason to the first of its classes that has none. */
    private void note(int run, String reason) {
        int free = next[run] - 1;
        free = reasons[run] == null ? run : free;
        if (reasons[free] == null) {
            reasons[free] = next[run] == run + 1 ? reason : reason + " after merging";
        }
    }

    private boolean joinsPrevious(int run) {
        if (run == 0 || next[run] == runs.length) {
            return run > 0;
        }
        int closer = shared(run) - shared(next[run]);
        return closer == 0 ? sums.get(previous[run])[0] <= sums.get(next[run])[0] : closer > 0;
    }

    /** The number of leading labels that a class shares with the one before. */
    private int shared(int c) {
        int count = 0;
        while (count < labels.get(c).size()
                && labels.get(c).get(count).equals(labels.get(c - 1).get(count))) {
            count++;
        }
        return count;
    }

    /** Joins a run with the next. */
    private int join(int run) {
        double[] own = sums.get(run);
        double[] other = sums.get(next[run]);
        Arrays.setAll(own, k -> own[k] + other[k]);
        next[run] = next[next[run]];
        previous[next[run]] = run;
        return run;
    }

    /** The number of runs. */
    public int size() {
        return runs.length == 0 ? 0 : runs[runs.length - 1] + 1;
    }

    /** The run of a class. */
    public int runOf(int c) {
        return runs[c];
    }

    /** What made a class join another; null if it was only joined by others, or left alone. */
    public @Nullable String reason(int c) {
        return reasons[c];
    }

    /** A warning if the rule is still broken when all is one class. */
    public List<String> warnings(String what) {
        return left == null ? List.of() : List.of("Even as one class, " + what + " has " + left + ".");
    }
}
