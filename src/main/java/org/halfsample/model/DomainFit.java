package org.halfsample.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.halfsample.replicate.numerics.NormalEquations;

/** A regression in one domain, for shifted variables. Coefficients that a replicate cannot estimate are NaN. */
final class DomainFit {
    final Layout layout;
    final double[][] coefficients;
    /** The share of the variance that a linear model explains. */
    final double[] explained;
    /** What is still to be added to the intercept, which is the shift of a linear model's response. */
    double offset;

    /** The coefficients' covariance under simple random sampling. */
    double[][] srsCovariance = {};
    /** The regressors whose coefficients grow without end in the full sample. */
    List<Regressor> diverging = List.of();

    DomainFit(Layout layout, int replicates) {
        this.layout = layout;
        this.coefficients = new double[replicates + 1][layout.size()];
        this.explained = new double[replicates + 1];
        Arrays.stream(coefficients).forEach(set -> Arrays.fill(set, Double.NaN));
        Arrays.fill(explained, Double.NaN);
    }

    void set(int replicate, double[] found, BitSet absent) {
        Arrays.setAll(coefficients[replicate], j -> absent.get(j) ? Double.NaN : found[j]);
    }

    void setSrsCovariance(NormalEquations equations, double scale) {
        srsCovariance = equations.inverse();
        Arrays.stream(srsCovariance).forEach(row -> Arrays.setAll(row, j -> row[j] * scale));
    }
}
