package org.halfsample.tabulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.halfsample.estimate.Standard;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.tabulation.Slices.Slice;
import org.jspecify.annotations.Nullable;

/**
 * A banner's groups in all imputations, and the share that each gives to each class of the standard population. Without
 * a standard there is one class.
 */
final class Axis {
    private final List<String> columns;
    private final @Nullable Standard standard;
    private final List<List<Label>> groups;
    private final Map<List<Label>, Integer> positions = new HashMap<>();
    // For each column whose value follows from the class, that value in each class.
    private final Map<Integer, Map<Integer, Label>> fixedByClass = new HashMap<>();
    private final double[][] shares;

    /** Takes the slices that have rows. */
    Axis(List<String> columns, Set<Slice> slices, @Nullable Standard standard, Titles titles) {
        this.columns = columns;
        this.standard = standard;
        List<Slice> kept = slices.stream().filter(slice -> !slice.isLacking()).toList();
        this.groups =
                kept.stream().map(Slice::group).distinct().sorted(order(titles)).toList();
        check();
        groups.forEach(group -> positions.put(group, positions.size()));
        IntStream.range(0, columns.size()).forEach(column -> findFixed(column, kept));
        this.shares = groups.stream().map(this::sharesOf).toArray(double[][]::new);
    }

    private void check() {
        if (groups.isEmpty()) {
            List<String> needed = new ArrayList<>(List.of("a weight"));
            columns.forEach(column -> needed.add("a value of '" + column + "'"));
            needed.addAll(standard == null ? List.of() : List.of("a class of the standard"));
            throw new InputException(
                    "No row has " + Phrases.list(needed) + ".",
                    "Choose other variables, and check any filter before this step.");
        }
        if (groups.size() > TablePass.MOST_LEVELS) {
            throw new InputException(
                    "Nesting " + Phrases.list(columns) + " makes " + Phrases.whole(groups.size())
                            + " columns, and the limit is " + TablePass.MOST_LEVELS + ".",
                    "Nest fewer variables, or merge their categories first.");
        }
    }

    private Comparator<List<Label>> order(Titles titles) {
        return IntStream.range(0, columns.size())
                .mapToObj(c ->
                        Comparator.<List<Label>, Label>comparing(group -> group.get(c), titles.order(columns.get(c))))
                .reduce(Comparator::thenComparing)
                .orElse(Label.LIST_ORDER);
    }

    private void findFixed(int column, List<Slice> slices) {
        Map<Integer, Label> values = new HashMap<>();
        for (Slice slice : slices) {
            Label value = slice.group().get(column);
            if (!values.computeIfAbsent(slice.ofClass(), key -> value).equals(value)) {
                return;
            }
        }
        if (Set.copyOf(values.values()).size() > 1) {
            fixedByClass.put(column, values);
        }
    }

    private double[] sharesOf(List<Label> group) {
        Standard population = standard;
        if (population == null) {
            return new double[] {1};
        }
        int[] classes = IntStream.range(0, population.size())
                .filter(c -> holds(group, c))
                .toArray();
        double all = Arrays.stream(classes).mapToDouble(population::share).sum();
        double[] own = new double[population.size()];
        double sum = 0;
        for (int c : classes) {
            // The last makes up the rest, so that a share of 1 in every class stays exactly 1.
            own[c] = c == classes[classes.length - 1] ? 1 - sum : population.share(c) / all;
            sum += own[c];
        }
        return own;
    }

    private boolean holds(List<Label> group, int ofClass) {
        return fixedByClass.entrySet().stream().allMatch(fixed -> {
            Label own = group.get(fixed.getKey());
            return fixed.getValue().getOrDefault(ofClass, own).equals(own);
        });
    }

    List<String> columns() {
        return columns;
    }

    List<List<Label>> groups() {
        return groups;
    }

    /** The position of a slice's group; -1 if it is left out. */
    int position(Slice slice) {
        return positions.getOrDefault(slice.group(), -1);
    }

    boolean isStandardised() {
        return standard != null;
    }

    /** Whether the groups are made of whole classes. */
    boolean isWithinClasses() {
        return !fixedByClass.isEmpty();
    }

    int classes() {
        return shares[0].length;
    }

    /** A group in a message. */
    String name(int group) {
        return columns.isEmpty() ? "the total" : Phrases.classOf(columns, groups.get(group));
    }

    String className(int ofClass) {
        return standard == null ? "" : standard.name(ofClass);
    }

    double share(int group, int ofClass) {
        return shares[group][ofClass];
    }

    /** Whether two groups are compared: in a nested banner, only within the same outer groups. */
    boolean areNeighbours(int first, int second) {
        int outer = columns.size() - 1;
        return groups.get(first).subList(0, outer).equals(groups.get(second).subList(0, outer));
    }
}
