package org.halfsample.design.scheme;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.halfsample.matrix.Balance;
import org.halfsample.matrix.HalfSampleMatrix;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;

/** Chooses the columns of a user's matrix for a design's contrasts, and checks their balance. */
@Internal
public final class MatrixFit {
    private MatrixFit() {}

    public static Outcome<HalfSampleMatrix> of(HalfSampleMatrix matrix, List<String> wanted, boolean acceptUnbalanced) {
        if (matrix.labels().size() < wanted.size()) {
            throw new InputException(
                    "The half-sample matrix is too narrow: it has "
                            + Phrases.count(matrix.labels().size(), "column", "columns") + ", and the design needs "
                            + wanted.size() + ", one for each PSU of a stratum but the first.",
                    "Make the matrix for this design, or let Halfsample choose one.");
        }
        List<String> warnings = new ArrayList<>();
        int[] positions = byLabel(matrix, wanted);
        if (positions.length < wanted.size()) {
            positions = byPosition(matrix, wanted.size());
            warnings.add("The matrix's columns are not named after the strata, so they were taken in order.");
        }
        HalfSampleMatrix chosen = matrix.select(positions);
        warnings.addAll(check(chosen, acceptUnbalanced));
        return new Outcome<>(chosen, warnings);
    }

    private static int[] byLabel(HalfSampleMatrix matrix, List<String> wanted) {
        Map<Label, Integer> positions = new HashMap<>();
        for (int column = 0; column < matrix.labels().size(); column++) {
            positions.putIfAbsent(Label.of(matrix.labels().get(column)), column);
        }
        return wanted.stream()
                .mapToInt(label -> positions.getOrDefault(Label.of(label), -1))
                .filter(column -> column >= 0)
                .distinct()
                .toArray();
    }

    /** The first columns, passing over constant ones while there are columns to spare. */
    private static int[] byPosition(HalfSampleMatrix matrix, int count) {
        int spare = matrix.labels().size() - count;
        Set<Integer> skipped = IntStream.range(0, matrix.labels().size())
                .filter(matrix::isConstant)
                .limit(spare)
                .boxed()
                .collect(Collectors.toSet());
        return IntStream.range(0, matrix.labels().size())
                .filter(column -> !skipped.contains(column))
                .limit(count)
                .toArray();
    }

    /** Refuses a matrix that is not orthogonal unless that is accepted, and gives the warnings that it deserves. */
    static List<String> check(HalfSampleMatrix matrix, boolean acceptUnbalanced) {
        Balance balance = matrix.balance();
        if (!balance.isOrthogonal()) {
            String problem = "The half-sample matrix is not balanced: its columns "
                    + Phrases.list(balance.overlapping()) + " are not orthogonal.";
            if (!acceptUnbalanced) {
                throw new InputException(
                        problem,
                        "Check those columns for a mistyped sign. If partial balance or random halves are meant, say so"
                                + " " + Setting.UNBALANCED_MATRIX.hint() + ".");
            }
            return List.of(problem + " Variances are less precise than under full balance.");
        }
        return balance.lopsided().isEmpty()
                ? List.of()
                : List.of("The matrix has a constant or lopsided column (" + Phrases.list(balance.lopsided())
                        + "), which biases a variance centred on the mean of the replicates.");
    }
}
