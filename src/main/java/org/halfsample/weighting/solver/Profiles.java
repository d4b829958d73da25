package org.halfsample.weighting.solver;

import java.util.Arrays;
import org.halfsample.design.step.SparseRows;
import org.halfsample.table.Internal;

/**
 * The calibration variables of the things that get a factor: cells where all margins count rows, and rows otherwise.
 * Each margin gives a profile one level, and one value.
 */
@Internal
public sealed class Profiles permits HouseholdProfiles {
    private final int[][] levels;
    private final double[][] values;
    private final int controls;

    /**
     * Takes, for each margin, every profile's position among the controls, and its values or an empty array for counts.
     */
    public Profiles(int[][] levels, double[][] values, int controls) {
        this.levels = levels;
        this.values = values;
        this.controls = controls;
    }

    /** The same profiles, for a subclass. */
    public Profiles(Profiles same) {
        this(same.levels, same.values, same.controls);
    }

    /** These profiles with each level's position replaced by that of its control, which rise with the levels. */
    public Profiles merged(int[] controlOfLevel) {
        int count = controlOfLevel[controls - 1] + 1;
        return count == controls
                ? this
                : new Profiles(
                        Arrays.stream(levels)
                                .map(own -> Arrays.stream(own)
                                        .map(level -> controlOfLevel[level])
                                        .toArray())
                                .toArray(int[][]::new),
                        values,
                        count);
    }

    /** Each level's number of rows, given each profile's. */
    public double[] rowsOfLevels(double[] own) {
        return new Profiles(levels, new double[levels.length][0], controls).totals(own);
    }

    public int size() {
        return levels[0].length;
    }

    public int margins() {
        return levels.length;
    }

    public int controls() {
        return controls;
    }

    public int[] levels(int margin) {
        return levels[margin];
    }

    public boolean counts(int margin) {
        return values[margin].length == 0;
    }

    private double value(int margin, int profile) {
        return counts(margin) ? 1 : values[margin][profile];
    }

    /** Passes on a profile's variables, by control. */
    public void forEach(int profile, SparseRows.Entries entries) {
        for (int m = 0; m < levels.length; m++) {
            entries.add(levels[m][profile], value(m, profile));
        }
    }

    /** Each profile's sum xᵀλ. */
    public double[] predictors(double[] coefficients) {
        double[] sums = new double[size()];
        for (int m = 0; m < levels.length; m++) {
            for (int p = 0; p < sums.length; p++) {
                sums[p] += coefficients[levels[m][p]] * value(m, p);
            }
        }
        return sums;
    }

    /** Each control's total under some weights. */
    public double[] totals(double[] weights) {
        double[] totals = new double[controls];
        for (int m = 0; m < levels.length; m++) {
            for (int p = 0; p < weights.length; p++) {
                totals[levels[m][p]] += weights[p] * value(m, p);
            }
        }
        return totals;
    }

    /** Each control's total of absolute values, which is the size that its rounding errors have. */
    public double[] magnitudes(double[] weights) {
        double[] totals = new double[controls];
        for (int m = 0; m < levels.length; m++) {
            for (int p = 0; p < weights.length; p++) {
                totals[levels[m][p]] += Math.abs(weights[p] * value(m, p));
            }
        }
        return totals;
    }

    /** Passes on the terms of Σ w x xᵀ. */
    public void forEachProduct(double[] weights, Derivatives sums) {
        for (int p = 0; p < weights.length; p++) {
            int profile = p;
            forEach(profile, (k, x) -> forEach(profile, (l, y) -> sums.add(k, l, weights[profile] * x * y)));
        }
    }

    /** At least the lower triangle of Σ w x xᵀ. */
    public double[][] crossProducts(double[] weights) {
        double[][] matrix = new double[controls][controls];
        for (int a = 0; a < levels.length; a++) {
            for (int b = 0; b <= a; b++) {
                for (int p = 0; p < weights.length; p++) {
                    matrix[levels[a][p]][levels[b][p]] += weights[p] * value(a, p) * value(b, p);
                }
            }
        }
        return matrix;
    }
}
