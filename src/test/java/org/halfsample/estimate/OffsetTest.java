package org.halfsample.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.Imputations;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A constant that is added to a variable moves its location, and costs no other figure its digits. */
class OffsetTest {
    // More than one batch.
    private static final Table PLAIN = Samples.random(1, 8, 2, 2, 200);
    private static final SurveyDesign FAY = Samples.fay(PLAIN);
    private static final Table WIDE = Tables.with(Samples.withColumns(PLAIN, FAY), "one", row -> 1);
    private static final List<SurveyDesign> DESIGNS = List.of(FAY, Samples.supplied(WIDE, FAY));
    private static final List<String> SPREADS =
            List.of("se", "df", "n", "weighted_n", "deff", "deft", "n_effective", "se_srs");

    /** Columns v1, v2 and u, which stay exact when the offset is added. Group 1 of 'late' starts with one row. */
    private static Table data(double offset) {
        Table data = Tables.with(WIDE, "v1", row -> row % 50 == 0 ? Double.NaN : exact(row, "y") + offset);
        data = Tables.with(data, "v2", row -> exact(row, "y") + row % 3 / 4.0 + offset);
        data = Tables.with(data, "late", row -> row == 1 || row > 4200 ? 1 : 0);
        return Tables.with(data, "u", row -> exact(row, "x") + offset);
    }

    private static double exact(int row, String column) {
        return Math.rint(64 * PLAIN.number(row, column)) / 64;
    }

    private static void assertSame(Table expected, Table actual, List<String> columns, double tolerance) {
        assertThat(actual.rowCount()).isPositive().isEqualTo(expected.rowCount());
        for (int row = 0; row < expected.rowCount(); row++) {
            for (String column : columns) {
                double wanted = expected.number(row, column);
                assertEquals(
                        wanted, actual.number(row, column), tolerance * Math.abs(wanted), column + " of row " + row);
            }
        }
    }

    private static void assertMoved(EstimateResults near, EstimateResults far, double shift, double tolerance) {
        Table moved = far.estimates();
        assertSame(near.estimates(), moved, SPREADS, tolerance);
        for (int row = 0; row < moved.rowCount(); row++) {
            for (String column : List.of("estimate", "ci_low", "ci_high")) {
                double wanted = near.estimates().number(row, column) + shift;
                assertEquals(wanted, moved.number(row, column), tolerance + 4 * Math.ulp(wanted), column);
            }
            double cv = near.estimates().number(row, "se") / moved.number(row, "estimate");
            assertClose(cv, moved.number(row, "cv"), tolerance);
            assertClose(cv * cv, moved.number(row, "rel_variance"), tolerance);
        }
        assertSame(
                near.differences(),
                far.differences(),
                List.of("estimate", "se", "ci_low", "ci_high", "covariance", "t", "p_value"),
                100 * tolerance);
        assertSame(near.covariances(), far.covariances(), List.of("covariance", "correlation"), 100 * tolerance);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e8, 1e12})
    void locationsMoveAndSpreadsStay(double offset) {
        Table near = data(0);
        Table far = data(offset);
        Estimates median = Estimates.of(Statistic.QUANTILE, "v1").withProbabilities(List.of(0.5));
        List<Estimates> locations = List.of(
                Estimates.of(Statistic.MEAN, "v1").withBy("b"),
                Estimates.of().withRatio("v1", "one").withBy("b"),
                Estimates.of().withRatio("v1", "one").withBy("late"),
                Estimates.of(Statistic.MEAN, "v1")
                        .withRatio("v1", "one")
                        .withBy("b")
                        .withImputations(Imputations.inColumns(List.of("v#"))),
                median.withBy("b"),
                median.withQuantileVariance(QuantileVariance.REPLICATE).withBy("b"));
        Estimates sd = Estimates.of(Statistic.SD, "v1").withBy("b");
        for (SurveyDesign design : DESIGNS) {
            locations.forEach(own -> assertMoved(
                    own.applyTo(near, design).value(), own.applyTo(far, design).value(), offset, 1e-11));
            assertMoved(
                    sd.applyTo(near, design).value(), sd.applyTo(far, design).value(), 0, 1e-11);
        }
    }

    /** Under an offset c they differ by a share of about 1/c. */
    @Test
    void aGeometricMeanBecomesTheMean() {
        assertMoved(
                Estimates.of(Statistic.MEAN, "v1")
                        .withBy("b")
                        .applyTo(data(0), FAY)
                        .value(),
                Estimates.of(Statistic.GEOMETRIC_MEAN, "v1")
                        .withBy("b")
                        .applyTo(data(1e12), FAY)
                        .value(),
                1e12,
                1e-9);
    }

    @Test
    void aTotalKeepsItsErrorUnderSimpleRandomSampling() {
        Estimates total = Estimates.of(Statistic.TOTAL, "v1");
        assertSame(
                total.applyTo(data(0), FAY).value().estimates(),
                total.applyTo(data(1e12), FAY).value().estimates(),
                List.of("se_srs"),
                1e-11);
    }

    /** (c + y)/(c + x) is 1 + (y - x)/c, to a share of about 1/c. */
    @Test
    void aRatioOfTwoOffsetColumnsHasTheDesignEffectOfTheirDifference() {
        Table far = data(1e8);
        Table data = Tables.with(far, "gap", row -> far.number(row, "v1") - far.number(row, "u"));
        Table found = Estimates.of(Statistic.MEAN, "gap")
                .withRatio("v1", "u")
                .applyTo(data, FAY)
                .value()
                .estimates();
        assertClose(found.number(0, "deff"), found.number(1, "deff"), 1e-6);
        assertClose(found.number(0, "se") / 1e8, found.number(1, "se"), 1e-6);
    }

    @Test
    void aWildFirstRowCostsARatioNoDigits() {
        Table data = Tables.with(data(0), "d", row -> row == 1 ? 1e-15 : PLAIN.number(row, "x"));
        double[] totals = Stream.of("y", "d")
                .mapToDouble(name -> Estimates.of(Statistic.TOTAL, name)
                        .withBy("late")
                        .applyTo(data, FAY)
                        .value()
                        .estimates()
                        .number(1, "estimate"))
                .toArray();
        assertClose(
                totals[0] / totals[1],
                Estimates.of()
                        .withRatio("y", "d")
                        .withBy("late")
                        .applyTo(data, FAY)
                        .value()
                        .estimates()
                        .number(1, "estimate"),
                1e-13);
    }
}
