package org.halfsample.model;

import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;

/** The limits that the manual gives can be reached. */
class LimitsTest {
    private static final Table PLAIN = Samples.random(2, 3, 2, 2, 180);
    private static final SurveyDesign FAY = Samples.fay(PLAIN);

    private static List<String> names(int count) {
        return IntStream.range(0, count).mapToObj(k -> "v" + k).toList();
    }

    private static Table wide(int count) {
        Random random = new Random(1);
        Table data = PLAIN;
        for (String name : names(count)) {
            data = Tables.with(data, name, row -> random.nextGaussian());
        }
        return data;
    }

    /** Least squares leave residuals that are orthogonal to every predictor, under each replicate's own weights. */
    @Test
    void aLinearModelCanHaveFiveHundredCoefficients() {
        Table data = wide(500);
        List<String> names = names(499);
        Table found =
                Tables.copy(Regression.of("y", names).applyTo(data, FAY).value().replicates());
        double[][] weights = Samples.weights(data, FAY);
        double[][] x = Stream.concat(
                        Stream.of(Tables.numbers(Tables.with(PLAIN, "one", row -> 1), "one")),
                        names.stream().map(name -> Tables.numbers(data, name)))
                .toArray(double[][]::new);
        for (int r = 0; r <= FAY.replicates(); r++) {
            double[] residuals = Tables.numbers(data, "y");
            for (int j = 0; j < x.length; j++) {
                double coefficient = found.number(j * (FAY.replicates() + 1) + r, "value");
                for (int i = 0; i < residuals.length; i++) {
                    residuals[i] -= coefficient * x[j][i];
                }
            }
            int replicate = r;
            for (double[] column : x) {
                assertEquals(
                        0,
                        IntStream.range(0, column.length)
                                .mapToDouble(i -> weights[i][replicate] * residuals[i] * column[i])
                                .sum(),
                        1e-7);
            }
        }
        assertRefused(() -> Regression.of("y", names(500)).applyTo(data, FAY), "501 coefficients");
    }

    /** Constant predictors change no fit, but make the model wide enough for its rows to be kept. */
    @Test
    void keptRowsGiveWhatStreamedProductsDo() {
        Table data = Tables.with(PLAIN, "gappy", row -> row % 11 == 0 ? Double.NaN : PLAIN.number(row, "x"));
        for (String name : names(80)) {
            data = Tables.with(data, name, row -> 1);
        }
        Function<List<String>, Regression> model = more -> Regression.of(
                        "y",
                        Stream.concat(Stream.of("gappy", "a"), more.stream()).toList())
                .withCategorical("a")
                .withBy(List.of("b"));
        RegressionResults streamed = model.apply(List.of()).applyTo(data, FAY).value();
        RegressionResults kept = model.apply(names(80)).applyTo(data, FAY).value();
        Table defined =
                Tables.filter(kept.coefficients(), row -> kept.coefficients().text(row, "se") != null);
        assertEquals(8, defined.rowCount());
        for (int row = 0; row < defined.rowCount(); row++) {
            for (String column : List.of("estimate", "se", "deff")) {
                assertClose(streamed.coefficients().number(row, column), defined.number(row, column), 1e-10);
            }
        }
        assertClose(streamed.fit().number(5, "se"), kept.fit().number(5, "se"), 1e-10);
    }

    @Test
    void fiveHundredLevelsMayStandBesideMissingValues() {
        Table data = Tables.with(PLAIN, "level", row -> row == 0 ? Double.NaN : row % 500);
        assertEquals(
                500,
                Regression.of("y", "level")
                        .withCategorical("level")
                        .applyTo(data, FAY)
                        .value()
                        .coefficients()
                        .rowCount());
        assertEquals(
                1005,
                ClassificationAnalysis.of("y", List.of("level"))
                        .withSplits(0)
                        .applyTo(data, FAY)
                        .value()
                        .estimates()
                        .rowCount());
        assertRefused(
                () -> ClassificationAnalysis.of("y", List.of("level", "b"))
                        .withSplits(0)
                        .applyTo(data, FAY),
                "502 classes together");
    }
}
