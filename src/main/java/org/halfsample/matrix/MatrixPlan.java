package org.halfsample.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.halfsample.table.Heap;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;

/**
 * How to choose half-samples (McCarthy 1966). Full balance gives a total exactly the textbook variance; the other plans
 * trade precision of the variance estimate for fewer replicates.
 */
public final class MatrixPlan {
    /** The plan unless another is chosen. */
    @Internal
    public static final Kind DEFAULT_KIND = Kind.BALANCED;

    /** The most columns that a matrix may have. */
    public static final int MAX_COLUMNS = 100_000;

    /** The plans. */
    public enum Kind {
        /** Full balance, from the smallest Hadamard matrix that can be constructed. */
        BALANCED,
        /** Full balance in Plackett and Burman's cyclic form, which may take more replicates. */
        CYCLIC,
        /** The columns of a smaller Hadamard matrix, repeated over the strata. */
        PARTIAL,
        /** Rows drawn without replacement from a fully balanced set (Gurney). */
        SUBSET,
        /** Every sign drawn independently. */
        INDEPENDENT
    }

    private final Kind kind;
    private final int replicates;
    private final boolean constantColumn;
    private final long seed;

    private MatrixPlan(Kind kind, int replicates, boolean constantColumn, long seed) {
        this.kind = kind;
        this.replicates = replicates;
        this.constantColumn = constantColumn;
        this.seed = seed;
    }

    /**
     * A plan of this kind, without the constant column and with the seed 1.
     *
     * @param kind how the half-samples are chosen
     * @return the plan
     */
    public static MatrixPlan of(Kind kind) {
        return new MatrixPlan(kind, 0, false, Draws.DEFAULT_SEED);
    }

    /**
     * Sets the number of replicates: required without full balance, and a minimum with it.
     *
     * @param count the number of half-samples
     * @return a copy with this setting
     * @throws InputException if the count is below 1 or above {@link HalfSampleMatrix#MAX_REPLICATES}
     */
    public MatrixPlan withReplicates(int count) {
        if (count < 1 || count > HalfSampleMatrix.MAX_REPLICATES) {
            throw new InputException(
                    "A half-sample matrix cannot have " + Phrases.whole(count) + " replicates.",
                    "Choose from 1 to " + Phrases.whole(HalfSampleMatrix.MAX_REPLICATES) + ".");
        }
        return new MatrixPlan(kind, count, constantColumn, seed);
    }

    /**
     * Lets the last stratum take the constant column where that saves replicates (20 for 20 strata). Its second PSU is
     * then in no half-sample, which biases a variance centred on the mean of the replicates.
     *
     * @param allowed whether it may be used, which by default it may not
     * @return a copy with this setting
     */
    public MatrixPlan withConstantColumn(boolean allowed) {
        return new MatrixPlan(kind, replicates, allowed, seed);
    }

    /**
     * Sets the seed of the random plans.
     *
     * @param value any number; the same seed gives the same results
     * @return a copy with this setting
     */
    public MatrixPlan withSeed(long value) {
        return new MatrixPlan(kind, replicates, constantColumn, value);
    }

    /** {@return the kind of plan} */
    public Kind kind() {
        return kind;
    }

    /**
     * The column labels 1, 2, ... of a matrix for a number of strata.
     *
     * @param strata the number of strata
     * @return a label for each
     * @throws InputException if the number is below 1 or above {@link #MAX_COLUMNS}
     */
    public static List<String> numberedLabels(int strata) {
        requireColumns(strata);
        return IntStream.rangeClosed(1, strata).mapToObj(Integer::toString).toList();
    }

    /**
     * Builds the matrix with these columns, verifies its balance and reports on it.
     *
     * @param labels a label for each column, such as a design's matrix labels
     * @return the matrix with its report
     * @throws InputException if the plan lacks a number of replicates, or cannot be met for so many columns
     * @throws IllegalStateException if a matrix that should be balanced is not, which would be a fault of Halfsample
     */
    public MatrixReport build(List<String> labels) {
        requireColumns(labels.size());
        boolean balanced = kind == Kind.BALANCED || kind == Kind.CYCLIC;
        if (!balanced && replicates == 0) {
            throw new InputException(
                    "The plan '" + Phrases.keyword(kind) + "' needs a number of replicates.",
                    "Give one " + Setting.REPLICATES.hint() + ".");
        }
        HalfSampleMatrix matrix = switch (kind) {
            case BALANCED -> fromHadamard(labels, Hadamard.atLeast(fullOrder(labels.size())), "");
            case CYCLIC -> deal(labels, PlackettBurman.atLeast(fullOrder(labels.size())), "cyclic Plackett-Burman");
            case PARTIAL -> fromHadamard(labels, partialOrder(), "partial balance from ");
            case SUBSET -> subset(labels);
            case INDEPENDENT -> independent(labels);
        };
        Balance balance = matrix.balance();
        if (balanced && !balance.isOrthogonal()) {
            throw new IllegalStateException("Not a Hadamard matrix: " + matrix.construction());
        }
        return new MatrixReport(matrix, balance, expectedCrossProducts(labels.size(), balance));
    }

    private static void requireColumns(int count) {
        if (count < 1 || count > MAX_COLUMNS) {
            throw new InputException(
                    "A half-sample matrix cannot have " + Phrases.whole(count) + " columns; it takes from 1 to "
                            + Phrases.whole(MAX_COLUMNS) + ".",
                    count < 1 ? "Give at least one stratum." : "Use the bootstrap or successive differences instead.");
        }
    }

    private int neededOrder(int columns) {
        int order = constantColumn ? columns : columns + 1;
        requireFullBalance(columns, order);
        return Math.max(4, order);
    }

    /** Refuses full balance for so many columns if the order that it takes is past the limit. */
    @Internal
    public static void requireFullBalance(int columns, int order) {
        if (order > HalfSampleMatrix.MAX_REPLICATES) {
            throw InputException.ofExcess(
                    "Full balance for " + Phrases.whole(columns) + " columns needs more than "
                            + Phrases.whole(HalfSampleMatrix.MAX_REPLICATES) + " replicates, which is the limit.",
                    "Use partial balance, two groups in each stratum " + Setting.LARGE_STRATA.hint()
                            + ", the JKn jackknife, the bootstrap or linearisation.");
        }
    }

    private int fullOrder(int columns) {
        return Math.max(replicates, neededOrder(columns));
    }

    private Hadamard partialOrder() {
        Hadamard smallest = Hadamard.atLeast(Math.max(2, replicates));
        if (smallest.order() != replicates) {
            throw new InputException(
                    "Partial balance needs a Hadamard matrix, and there is none of order " + replicates + " here.",
                    "The next size is " + smallest.order() + " replicates.");
        }
        return smallest;
    }

    private HalfSampleMatrix fromHadamard(List<String> labels, Hadamard hadamard, String prefix) {
        return deal(labels, hadamard.columns(), prefix + hadamard.name());
    }

    /** Hands out the columns in turn. The constant one, which is the first, comes last or not at all. */
    private HalfSampleMatrix deal(List<String> labels, byte[][] square, String construction) {
        int usable = constantColumn ? square.length : square.length - 1;
        byte[][] columns = new byte[labels.size()][];
        Arrays.setAll(columns, c -> square[(c % usable + 1) % square.length]);
        return new HalfSampleMatrix(labels, columns, construction);
    }

    private HalfSampleMatrix subset(List<String> labels) {
        HalfSampleMatrix full = fromHadamard(labels, Hadamard.atLeast(neededOrder(labels.size())), "");
        if (replicates > full.replicates()) {
            throw new InputException(
                    "A subset of " + replicates + " cannot be drawn from the " + full.replicates()
                            + " balanced half-samples.",
                    "Ask for fewer replicates, or use full balance.");
        }
        int[] rows = new Draws(seed, 0).permutation(full.replicates());
        return filled(
                labels,
                "random subset (seed " + seed + ") of " + full.replicates() + " rows, " + full.construction(),
                (row, column) -> full.sign(rows[row], column));
    }

    private HalfSampleMatrix independent(List<String> labels) {
        Draws draws = new Draws(seed, 0);
        return filled(labels, "independent random halves (seed " + seed + ")", (row, column) -> 2 * draws.below(2) - 1);
    }

    private HalfSampleMatrix filled(List<String> labels, String construction, IntBinaryOperator sign) {
        Heap.require(
                (double) labels.size() * replicates,
                "A matrix of " + Phrases.whole(replicates) + " replicates and " + Phrases.whole(labels.size())
                        + " columns",
                "Ask for fewer replicates.");
        byte[][] columns = new byte[labels.size()][replicates];
        for (int column = 0; column < columns.length; column++) {
            for (int row = 0; row < replicates; row++) {
                columns[column][row] = (byte) sign.applyAsInt(row, column);
            }
        }
        return new HalfSampleMatrix(labels, columns, construction);
    }

    /** {@link Balance#crossProducts()} averaged over the plan's random draws. */
    private double expectedCrossProducts(int columns, Balance balance) {
        if (kind != Kind.INDEPENDENT && kind != Kind.SUBSET) {
            return balance.crossProducts();
        }
        double independent = columns * (columns - 1.0) / replicates;
        if (kind == Kind.INDEPENDENT) {
            return independent;
        }
        int order = Hadamard.atLeast(neededOrder(columns)).order();
        return independent * (order - replicates) / (order - 1);
    }
}
