package org.halfsample.contingency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.analysis.Extent;
import org.halfsample.replicate.inference.Reach;
import org.halfsample.replicate.inference.Series;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;

/** The cells of a categorical model in one imputation, and the functions of their proportions that it fits. */
final class Functions {
    private static final int MOST_CELLS = 1000;

    private final CategoricalModel spec;
    private final List<List<Label>> levels;
    private final List<List<Label>> cells;
    // Cells come in runs of this length, each of which has proportions that add up to 1.
    private final int run;
    private final List<Series> shares = new ArrayList<>();
    private final long[] rows;
    private final String where;

    /** Takes the counts of all imputations, which share their levels, and the position of one. */
    Functions(CategoricalModel spec, List<CellCounts> imputations, int imputation, int replicates) {
        CellCounts counts = imputations.get(imputation);
        this.spec = spec;
        this.where = imputations.size() == 1 ? "" : " of imputation " + (imputation + 1);
        this.levels = IntStream.range(0, spec.variables().size())
                .mapToObj(column -> CellCounts.levels(imputations, column))
                .toList();
        this.cells = crossed(levels);
        this.run = spec.function == ResponseFunction.LOG_PROPORTIONS
                ? cells.size()
                : levels.get(levels.size() - 1).size();
        this.rows = cells.stream().mapToLong(counts::rows).toArray();
        List<Series> totals = cells.stream().map(counts::total).toList();
        Reach reach = extent(counts, cells).reach();
        for (int first = 0; first < cells.size(); first += run) {
            List<Series> own = totals.subList(first, first + run);
            Series base = Series.sum(own);
            own.forEach(cell -> shares.add(cell.over(base).within(reach)));
        }
        requireSeveralPsus(counts);
        for (int r = 0; r <= replicates; r++) {
            requireFilled(r);
        }
    }

    private static Extent extent(CellCounts counts, List<List<Label>> some) {
        return some.stream().map(counts::extent).reduce(Extent.NOWHERE, Extent::and);
    }

    /** Proportions that cannot vary would pass for exact, and take all the weight in the fit. */
    private void requireSeveralPsus(CellCounts counts) {
        for (int first = 0; first < cells.size(); first += run) {
            if (extent(counts, cells.subList(first, first + run)).reach() == Reach.ONE_PSU) {
                throw new InputException(
                        "The cell " + name(first) + where + " and the others with its factors lie in one PSU, so their"
                                + " proportions have no standard errors.",
                        "Merge categories, and check any filter before this step.");
            }
        }
    }

    private List<List<Label>> crossed(List<List<Label>> all) {
        IntStream.range(0, all.size())
                .filter(column -> all.get(column).size() < 2)
                .findFirst()
                .ifPresent(column -> {
                    throw new InputException(
                            "Column '" + spec.variables().get(column) + "' has only one category.",
                            "Leave it out of the model.");
                });
        double size = all.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        if (size > MOST_CELLS) {
            throw new InputException(
                    "The table has " + Phrases.whole((long) size) + " cells, and the limit for a model is "
                            + Phrases.whole(MOST_CELLS) + ".",
                    "Merge categories, or use fewer factors.");
        }
        return combinations(all);
    }

    /** Every choice of one item from each list, with the last list running fastest. */
    static <T> List<List<T>> combinations(List<List<T>> lists) {
        List<List<T>> found = List.of(List.of());
        for (List<T> list : lists) {
            found = found.stream()
                    .flatMap(start -> list.stream()
                            .map(item -> Stream.concat(start.stream(), Stream.of(item))
                                    .toList()))
                    .toList();
        }
        return found;
    }

    private void requireFilled(int replicate) {
        for (int cell = 0; cell < cells.size(); cell++) {
            double share = shares.get(cell).value(replicate);
            boolean logarithm = spec.function != ResponseFunction.PROPORTIONS && (replicate == 0 || !spec.linearised());
            if (Double.isNaN(share) || (logarithm && share <= 0)) {
                throw new InputException(
                        "The cell " + name(cell) + where + " is empty"
                                + (replicate == 0 ? "" : " in replicate " + replicate)
                                + (Double.isNaN(share)
                                        ? ", as are the others with its factors."
                                        : ", so its logarithm does not exist."),
                        replicate == 0 || Double.isNaN(share)
                                ? "Merge categories until no cell is empty"
                                        + (replicate == 0 ? "." : ", or use Fay's method.")
                                : "Merge categories, use Fay's method, or linearise "
                                        + Setting.LINEARISED_LOGARITHMS.hint() + ".");
            }
        }
    }

    List<List<Label>> cells() {
        return cells;
    }

    List<Label> levels(String variable) {
        return levels.get(spec.variables().indexOf(variable));
    }

    String name(int cell) {
        return Phrases.classOf(spec.variables(), cells.get(cell));
    }

    Series share(int cell) {
        return shares.get(cell);
    }

    long rows(int cell) {
        return rows[cell];
    }

    /** The cells that have a function: all but the last of each run. */
    int[] modelled() {
        return IntStream.range(0, cells.size())
                .filter(cell -> cell != reference(cell))
                .toArray();
    }

    /** The last cell of a cell's run. */
    int reference(int cell) {
        return cell / run * run + run - 1;
    }

    /** A cell's function in every replicate. */
    Series function(int cell) {
        Series own = shares.get(cell);
        Series last = shares.get(reference(cell));
        if (spec.function == ResponseFunction.PROPORTIONS) {
            return own;
        }
        double[] derivatives = {1 / own.value(0), -1 / last.value(0)};
        if (spec.linearised()) {
            return Series.function(List.of(own, last), at -> at[0] / own.value(0) - at[1] / last.value(0), derivatives)
                    .plus(Math.log(own.value(0) / last.value(0)));
        }
        return Series.function(List.of(own, last), at -> Math.log(at[0] / at[1]), derivatives);
    }

    /** The proportion of every cell that some values of the functions imply. */
    double[] proportions(double[] functions) {
        double[] proportions = new double[cells.size()];
        boolean plain = spec.function == ResponseFunction.PROPORTIONS;
        for (int first = 0; first < cells.size(); first += run) {
            int from = first / run * (run - 1);
            double[] own = Arrays.stream(functions, from, from + run - 1)
                    .map(value -> plain ? value : Math.exp(value))
                    .toArray();
            double sum = Arrays.stream(own).sum();
            for (int k = 0; k < run - 1; k++) {
                proportions[first + k] = plain ? own[k] : own[k] / (1 + sum);
            }
            proportions[first + run - 1] = plain ? 1 - sum : 1 / (1 + sum);
        }
        return proportions;
    }
}
