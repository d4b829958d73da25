package org.halfsample.weighting;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.table.InputException;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;
import org.halfsample.weighting.solver.ErrorVectors;

/**
 * Says which further columns of a table of control totals describe the totals' own errors, where they are estimates
 * from another, independent survey. Those errors then reach the standard errors of the calibrated sample.
 */
public final class ControlErrors {
    private static final int MOST_TOTALS = 2000;

    private final Kind kind;
    private final String name;
    private final List<Double> coefficients;

    private enum Kind {
        STANDARD_ERRORS,
        REPLICATES,
        COVARIANCES
    }

    private ControlErrors(Kind kind, String name, List<Double> coefficients) {
        this.kind = kind;
        this.name = name;
        this.coefficients = List.copyOf(coefficients);
    }

    /**
     * Totals whose errors are uncorrelated, which several margins of counts cannot be.
     *
     * @param column the column of their standard errors
     * @return the description
     */
    public static ControlErrors ofStandardErrors(String column) {
        return new ControlErrors(Kind.STANDARD_ERRORS, column, List.of());
    }

    /**
     * Totals with their values T_r in the other survey's replicates, so that their covariance is Σ c_r (T_r − T)(T_r −
     * T)ᵀ.
     *
     * @param prefix what the names of those columns start with, before a number
     * @param coefficients c_r for each replicate, or one for all
     * @return the description
     * @throws InputException if there is no coefficient, or one is negative
     */
    public static ControlErrors ofReplicates(String prefix, List<Double> coefficients) {
        if (coefficients.stream().noneMatch(c -> c > 0)
                || !coefficients.stream().allMatch(c -> c >= 0 && Double.isFinite(c))) {
            throw new InputException(
                    "The replicates of the control totals need the coefficient of their variance formula.",
                    "Give a positive number, such as 0.05 for the 80 replicates of the ACS, or one for each replicate "
                            + Setting.CONTROL_SCALE.hint() + ".");
        }
        return new ControlErrors(Kind.REPLICATES, prefix, coefficients);
    }

    /**
     * Totals with their covariance matrix, which has a column for each row of the table.
     *
     * @param prefix what the names of those columns start with, before a number that rises with the rows
     * @return the description
     */
    public static ControlErrors ofCovariances(String prefix) {
        return new ControlErrors(Kind.COVARIANCES, prefix, List.of());
    }

    /**
     * Finds the columns that describe the errors.
     *
     * @param controls the columns of the control totals
     * @return those of the errors, in order
     * @throws InputException if there is none, or one holds no numbers
     */
    public List<String> columns(Schema controls) {
        Pattern numbered = Pattern.compile(Pattern.quote(name) + "\\d{1,9}");
        List<String> columns = kind == Kind.STANDARD_ERRORS
                ? Stream.of(name).filter(controls::has).toList()
                : controls.names().stream()
                        .filter(numbered.asMatchPredicate())
                        .sorted(Comparator.comparingInt(column -> Integer.parseInt(column.substring(name.length()))))
                        .toList();
        if (columns.isEmpty()) {
            throw new InputException(
                    "The control totals have no column '" + name + "'"
                            + (kind == Kind.STANDARD_ERRORS ? "" : " with a number after it") + "; their columns are "
                            + Phrases.list(controls.names()) + ".",
                    "Name the columns that describe the totals' errors.");
        }
        columns.forEach(controls::requireNumbers);
        return columns;
    }

    /** Refuses a table that is too long for a covariance matrix. */
    static void requireFew(long totals) {
        if (totals > MOST_TOTALS) {
            throw new InputException(
                    "There are more than " + Phrases.whole(MOST_TOTALS)
                            + " control totals, which is the limit for estimated ones.",
                    "Merge levels, or treat the totals as known.");
        }
    }

    /** The errors by row of the table, given each row's total and then its values in the {@link #columns}. */
    ErrorVectors vectors(List<double[]> rows) {
        int width = rows.get(0).length - 1;
        if (kind == Kind.REPLICATES) {
            requireCount(
                    coefficients.size() == 1 || coefficients.size() == width,
                    "There are " + coefficients.size() + " coefficients for " + width
                            + " replicates of the control totals.",
                    "Give one for each replicate, or one for all " + Setting.CONTROL_SCALE.hint() + ".");
            return new ErrorVectors(
                    IntStream.range(0, width)
                            .mapToObj(r -> rows.stream()
                                    .mapToDouble(row -> Math.sqrt(coefficients.get(r % coefficients.size()))
                                            * (row[1 + r] - row[0]))
                                    .toArray())
                            .toList(),
                    true);
        }
        double[][] covariances = new double[rows.size()][rows.size()];
        for (int k = 0; k < covariances.length; k++) {
            if (kind == Kind.COVARIANCES) {
                requireCount(
                        width == rows.size(),
                        "There are " + width + " columns of covariances for " + rows.size() + " control totals.",
                        "Give a column for each row of the table, in the rows' order.");
                System.arraycopy(rows.get(k), 1, covariances[k], 0, width);
            } else {
                covariances[k][k] = rows.get(k)[1] * Math.abs(rows.get(k)[1]);
            }
        }
        return ErrorVectors.ofCovariances(covariances);
    }

    private static void requireCount(boolean holds, String problem, String remedy) {
        if (!holds) {
            throw new InputException(problem, remedy);
        }
    }
}
