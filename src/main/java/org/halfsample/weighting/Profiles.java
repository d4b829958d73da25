package org.halfsample.weighting;

import java.util.Arrays;
import org.halfsample.design.step.Link;
import org.halfsample.design.step.SparseRows;

/**
 * The calibration variables of the things that get a factor: cells where all margins count rows, and rows otherwise.
 * Each margin gives a profile one level, and one value.
 */
final class Profiles {
    private final int[][] levels;
    private final double[][] values;
    private final int controls;

    /**
     * Takes, for each margin, every profile's position among the controls, and its values or an empty array for counts.
     */
    Profiles(int[][] levels, double[][] values, int controls) {
        this.levels = levels;
        this.values = values;
        this.controls = controls;
    }

    int size() {
        return levels[0].length;
    }

    int margins() {
        return levels.length;
    }

    int controls() {
        return controls;
    }

    int[] levels(int margin) {
        return levels[margin];
    }

    boolean counts(int margin) {
        return values[margin].length == 0;
    }

    private double value(int margin, int profile) {
        return counts(margin) ? 1 : values[margin][profile];
    }

    /** Passes on a profile's variables, by control. */
    void forEach(int profile, SparseRows.Entries entries) {
        for (int m = 0; m < levels.length; m++) {
            entries.add(levels[m][profile], value(m, profile));
        }
    }

    /** Each profile's factor. */
    double[] factors(Link link, double[] coefficients) {
        double[] factors = new double[size()];
        for (int m = 0; m < levels.length; m++) {
            for (int p = 0; p < factors.length; p++) {
                factors[p] += coefficients[levels[m][p]] * value(m, p);
            }
        }
        Arrays.setAll(factors, p -> link.factor(factors[p]));
        return factors;
    }

    /** Each control's total under some weights. */
    double[] totals(double[] weights) {
        double[] totals = new double[controls];
        for (int m = 0; m < levels.length; m++) {
            for (int p = 0; p < weights.length; p++) {
                totals[levels[m][p]] += weights[p] * value(m, p);
            }
        }
        return totals;
    }

    /** Each control's total of absolute values, which is the size that its rounding errors have. */
    double[] magnitudes(double[] weights) {
        double[] totals = new double[controls];
        for (int m = 0; m < levels.length; m++) {
            for (int p = 0; p < weights.length; p++) {
                totals[levels[m][p]] += Math.abs(weights[p] * value(m, p));
            }
        }
        return totals;
    }

    /** The lower triangle of Σ w x xᵀ. */
    double[][] crossProducts(double[] weights) {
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
