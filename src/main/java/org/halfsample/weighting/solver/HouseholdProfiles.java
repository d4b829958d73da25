package org.halfsample.weighting.solver;

import java.util.Arrays;
import org.halfsample.design.step.ScatteredSums;
import org.halfsample.design.step.SparseRows;
import org.halfsample.table.Internal;

/**
 * Rows whose factor follows from their household's mean of the calibration variables, so that all members get the same.
 * Since their weights are equal too, the means have the same totals as the variables themselves.
 */
@Internal
public final class HouseholdProfiles extends Profiles {
    private final int[] householdOfRow;
    private final SparseRows means;

    /** Takes each row's household, of which none is empty. */
    public HouseholdProfiles(Profiles rows, int[] householdOfRow) {
        super(rows);
        this.householdOfRow = householdOfRow;
        int[] sizes = new int[Arrays.stream(householdOfRow).max().orElseThrow() + 1];
        Arrays.stream(householdOfRow).forEach(household -> sizes[household]++);
        ScatteredSums sums = new ScatteredSums();
        for (int row = 0; row < householdOfRow.length; row++) {
            int household = householdOfRow[row];
            rows.forEach(row, (k, x) -> sums.add(household, k, x / sizes[household]));
        }
        this.means = sums.build(sizes.length);
    }

    public SparseRows means() {
        return means;
    }

    @Override
    public void forEach(int profile, SparseRows.Entries entries) {
        means.forEach(householdOfRow[profile], entries);
    }

    @Override
    public double[] predictors(double[] coefficients) {
        double[] own = new double[means.rows()];
        Arrays.setAll(own, household -> means.dot(household, coefficients, 0));
        double[] predictors = new double[size()];
        Arrays.setAll(predictors, row -> own[householdOfRow[row]]);
        return predictors;
    }

    @Override
    public double[][] crossProducts(double[] weights) {
        double[] sums = new double[means.rows()];
        for (int row = 0; row < weights.length; row++) {
            sums[householdOfRow[row]] += weights[row];
        }
        double[][] matrix = new double[controls()][controls()];
        for (int household = 0; household < sums.length; household++) {
            for (int e = means.start(household); e < means.start(household + 1); e++) {
                means.addTo(household, sums[household] * means.value(e), matrix[means.column(e)], 0);
            }
        }
        return matrix;
    }
}
