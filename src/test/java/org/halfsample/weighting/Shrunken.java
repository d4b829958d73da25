package org.halfsample.weighting;

import static org.halfsample.testing.Checks.assertClose;

import java.util.ArrayList;
import java.util.List;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.design.Sampling;
import org.halfsample.design.SuppliedWeights;
import org.halfsample.design.SurveyDesign;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;

/**
 * A sample with two designs that must give the same variances: a linearised one, and the jackknife with its factors f
 * shrunk to 1 ± ε(f − 1) and its coefficients divided by 2ε². Taking both signs leaves an error of the order ε².
 */
record Shrunken(Table data, SurveyDesign linearised, SurveyDesign replicated) {
    static final double TOLERANCE = 2e-6;

    private static final double EPSILON = 2e-4;

    static Shrunken of(Table sample, Sampling sampling) {
        SurveyDesign jackknife = Samples.design(sample, sampling, Replication.of(Method.JKN));
        double[][] weights = Samples.weights(sample, jackknife);
        List<Double> coefficients = new ArrayList<>();
        Table wide = sample;
        for (int r = 1; r <= jackknife.replicates(); r++) {
            int own = r;
            for (double step : new double[] {EPSILON, -EPSILON}) {
                coefficients.add(jackknife.rule().coefficients().get(r - 1) / (2 * EPSILON * EPSILON));
                wide = Tables.with(
                        wide,
                        "rep" + coefficients.size(),
                        row -> weights[row][0] + step * (weights[row][own] - weights[row][0]));
            }
        }
        SurveyDesign supplied = SuppliedWeights.of(jackknife.size().weight())
                .withPrefix("rep")
                .withCoefficients(coefficients)
                .withDegreesOfFreedom(jackknife.degreesOfFreedom())
                .applyTo(wide)
                .value();
        return new Shrunken(wide, sampling.applyTo(wide).value(), supplied);
    }

    Shrunken adjusted(Adjustment step) {
        return new Shrunken(
                data,
                step.applyTo(data, linearised).value().design(),
                step.applyTo(data, replicated).value().design());
    }

    static void assertSame(Table expected, Table actual, String column) {
        assertClose(expected.rowCount(), actual.rowCount(), 0);
        for (int row = 0; row < expected.rowCount(); row++) {
            assertClose(expected.number(row, column), actual.number(row, column), TOLERANCE);
        }
    }
}
