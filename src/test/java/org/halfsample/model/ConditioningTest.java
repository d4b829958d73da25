package org.halfsample.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertWarns;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.Imputations;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Outcome;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Large offsets and nearly collinear predictors cost no digits, and what is truly collinear is still left out. */
class ConditioningTest {
    private static final double OFFSET = 1e12;
    private static final List<String> LOCATIONS = List.of("estimate", "ci_low", "ci_high", "t", "p_value");

    /** Whole numbers u and v with two imputations of u, which stay exact under an offset, and a response of 0 and 1. */
    private static Table whole(long seed, double ofU, double ofV) {
        Table plain = Samples.random(seed, 12, 2, 2, 15);
        Table data = Tables.with(plain, "u1", row -> Math.rint(8 * plain.number(row, "x")) + ofU);
        data = Tables.with(data, "u2", row -> Math.rint(8 * plain.number(row, "x")) + row % 7 + ofU);
        data = Tables.with(data, "v", row -> Math.rint(8 * plain.number(row, "y")) + ofV);
        return Tables.with(data, "high", row -> plain.number(row, "y") > 13 ? 1 : 0);
    }

    /** Compares every column of the rows that a test picks, but for some columns. */
    private static void assertSame(Table near, Table far, IntPredicate rows, List<String> except) {
        assertEquals(near.rowCount(), far.rowCount());
        assertThat(IntStream.range(0, near.rowCount()).filter(rows).count()).isPositive();
        near.schema().columns().stream()
                .filter(column -> !except.contains(column.name()))
                .forEach(column -> IntStream.range(0, near.rowCount())
                        .filter(rows)
                        .forEach(row -> {
                            String name = column.name();
                            if (column.type() == ColumnType.DOUBLE && near.text(row, name) != null) {
                                assertEquals(
                                        near.number(row, name),
                                        far.number(row, name),
                                        1e-9 * Math.abs(near.number(row, name)),
                                        name + " in row " + row);
                            } else {
                                assertEquals(near.text(row, name), far.text(row, name));
                            }
                        }));
    }

    @Property(tries = 4, seed = "1")
    void anOffsetOfTheResponseMovesOnlyTheInterceptAndTheMean(@ForAll long seed, @ForAll boolean imputed) {
        Imputations imputations = imputed ? Imputations.inColumns(List.of("u#")) : Imputations.NONE;
        Table near = whole(seed, 0, 0);
        Table far = whole(seed, OFFSET, 0);
        SurveyDesign design = Samples.fay(near);
        Regression model = Regression.of("u1", "v", "a").withCategorical("a").withImputations(imputations);
        RegressionResults one = model.applyTo(near, design).value();
        RegressionResults other = model.applyTo(far, design).value();
        assertSame(one.coefficients(), other.coefficients(), row -> row > 0, List.of());
        assertSame(one.coefficients(), other.coefficients(), row -> row == 0, LOCATIONS);
        assertClose(
                one.coefficients().number(0, "estimate") + OFFSET,
                other.coefficients().number(0, "estimate"),
                1e-15);
        assertSame(one.fit(), other.fit(), row -> true, List.of());
        assertSame(one.tests(), other.tests(), row -> true, List.of());
        assertSame(one.covariances(), other.covariances(), row -> true, List.of());

        ClassificationAnalysis classes = ClassificationAnalysis.of("u1", List.of("a", "b"))
                .withImputations(imputations)
                .withSplits(20);
        Table small = classes.applyTo(near, design).value().estimates();
        Table large = classes.applyTo(far, design).value().estimates();
        assertSame(small, large, row -> row > 0, List.of());
        assertSame(small, large, row -> row == 0, LOCATIONS);
    }

    @Property(tries = 9, seed = "1")
    void anOffsetOfAPredictorMovesOnlyTheTermsThatAreTakenAtZero(
            @ForAll long seed, @ForAll("families") Family family, @ForAll boolean imputed) {
        Table near = whole(seed, 0, 0);
        SurveyDesign design = Samples.fay(near);
        Regression model = Regression.of("high")
                .withFamily(family)
                .withInteraction(List.of("u1", "b"))
                .withCategorical("b")
                .withImputations(imputed ? Imputations.inColumns(List.of("u#")) : Imputations.NONE);
        RegressionResults one = model.applyTo(near, design).value();
        RegressionResults other = model.applyTo(whole(seed, OFFSET, 0), design).value();
        assertSame(one.coefficients(), other.coefficients(), row -> row % 2 == 1, List.of());
        assertSame(one.tests(), other.tests(), row -> !"b".equals(one.tests().text(row, "term")), List.of());
        if (family == Family.LINEAR) {
            assertSame(one.fit(), other.fit(), row -> true, List.of());
        }
    }

    @Property(tries = 4, seed = "1")
    void anOffsetMovesNoCorrelation(@ForAll long seed, @ForAll boolean partial) {
        Table near = whole(seed, 0, 0);
        SurveyDesign design = Samples.fay(near);
        Correlation analysis =
                Correlation.of(List.of("u1", "v", "high")).withControls(partial ? List.of("u2", "a") : List.of());
        assertSame(
                analysis.applyTo(near, design).value().estimates(),
                analysis.applyTo(whole(seed, OFFSET, -OFFSET), design).value().estimates(),
                row -> true,
                List.of());
    }

    /** Three powers of a year that rises through the rows, so that the first batch need not hold all years. */
    private static Table powers(Table data, int first, int years) {
        Table wide = data;
        for (int power = 1; power <= 3; power++) {
            int own = power;
            wide = Tables.with(
                    wide, "t" + power, row -> Math.pow(first + Math.floorDiv(row * years, data.rowCount()), own));
        }
        return wide;
    }

    @ParameterizedTest
    @EnumSource(
            names = {"GAMMA", "ORDINAL", "COX"},
            mode = EnumSource.Mode.EXCLUDE)
    void aCubicInCalendarYearsIsThatInCentredYears(Family family) {
        Table data = Samples.random(5, 24, 2, 2, 120);
        SurveyDesign design = Samples.fay(data);
        Regression model =
                Regression.of("b", "x", "t1", "t2", "t3").withFamily(family).withBy(List.of("a"));
        RegressionResults centred = model.applyTo(powers(data, -3, 6), design).value();
        Outcome<RegressionResults> raw = model.applyTo(powers(data, 2015, 6), design);
        assertThat(raw.warnings()).isEmpty();
        for (int row : new int[] {1, 4, 6, 9, 11, 14}) {
            for (String column : List.of("estimate", "se", "deff")) {
                assertClose(
                        centred.coefficients().number(row, column),
                        raw.value().coefficients().number(row, column),
                        1e-6);
            }
        }
        assertClose(centred.tests().number(0, "f"), raw.value().tests().number(0, "f"), 1e-6);
    }

    @ParameterizedTest
    @EnumSource(
            names = {"GAMMA", "ORDINAL", "COX"},
            mode = EnumSource.Mode.EXCLUDE)
    void aCubicInThreeYearsIsCollinear(Family family) {
        Table data = powers(Samples.random(5, 24, 2, 2, 10), 2015, 3);
        assertWarns(
                Regression.of("b", "t1", "t2", "t3").withFamily(family).applyTo(data, Samples.fay(data)),
                "earlier terms: t3.");
    }

    @Test
    void sharesThatAddUpButForTheirRoundingAreCollinear() {
        Table plain = Samples.random(7, 10, 2, 2, 20);
        List<DoubleUnaryOperator> roundings =
                List.of(value -> value, value -> (float) value, value -> Math.rint(value * 1e7) / 1e7);
        for (DoubleUnaryOperator rounding : roundings) {
            Table data = Tables.with(plain, "p", row -> rounding.applyAsDouble(plain.number(row, "x") / 30));
            data = Tables.with(data, "q", row -> rounding.applyAsDouble(plain.number(row, "w") / 300));
            data = Tables.with(
                    data,
                    "r",
                    row -> rounding.applyAsDouble(1 - plain.number(row, "x") / 30 - plain.number(row, "w") / 300));
            assertWarns(Regression.of("y", "p", "q", "r").applyTo(data, Samples.fay(data)), "earlier terms: r.");
        }
    }

    @Provide
    Arbitrary<Family> families() {
        return Arbitraries.of(Family.LINEAR, Family.LOGISTIC, Family.POISSON);
    }
}
