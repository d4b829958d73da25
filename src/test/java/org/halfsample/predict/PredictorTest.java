package org.halfsample.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.halfsample.design.Sampling;
import org.halfsample.design.SurveyDesign;
import org.halfsample.model.Family;
import org.halfsample.model.Regression;
import org.halfsample.model.RegressionResults;
import org.halfsample.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Identities, on more rows than one batch has. */
class PredictorTest {
    private static final int ROWS = 4300;
    private static final Table DATA = data();
    private static final SurveyDesign DESIGN =
            Sampling.of("w").withPsu("psu").applyTo(DATA).value();

    private static Table data() {
        Random random = new Random(21);
        return Table.empty()
                .with("w", random.doubles(ROWS, 1, 3).toArray())
                .with("psu", random.ints(ROWS, 0, 40).toArray())
                .with("x", random.doubles(ROWS, -2, 2).toArray())
                .with("g", random.ints(ROWS, 0, 3).toArray())
                .with("y", random.ints(ROWS, 0, 2).toArray())
                .with("level", random.ints(ROWS, 1, 5).toArray());
    }

    private static RegressionResults fit(Family family, String response) {
        return Regression.of(response, List.of("x", "g"))
                .withCategorical("g")
                .withFamily(family)
                .applyTo(DATA, DESIGN)
                .value();
    }

    private static Table predict(SurveyModel model) {
        return Predictor.DEFAULT.withIntervals(0.9).applyTo(DATA, model).value();
    }

    @ParameterizedTest
    @EnumSource(names = {"LINEAR", "LOGISTIC", "POISSON", "PREVALENCE", "MULTINOMIAL"})
    void theResidualsOfACanonicalLinkAreOrthogonalToThePredictors(Family family) {
        boolean levels = family == Family.MULTINOMIAL;
        Table found = predict(SurveyModel.of(fit(family, levels ? "level" : "y")));
        double score = IntStream.range(0, ROWS)
                .mapToDouble(row -> DATA.number(row, "w")
                        * (DATA.number(row, "x") + DATA.number(row, "g"))
                        * found.number(row, levels ? "prediction_3_residual" : "prediction_residual"))
                .sum();
        assertEquals(0, score / ROWS, 1e-10);
    }

    @ParameterizedTest
    @EnumSource(names = {"ORDINAL", "MULTINOMIAL"})
    void theLevelsProbabilitiesSumToOneAndTheLikeliestIsNamed(Family family) {
        Table found = predict(SurveyModel.of(fit(family, "level")));
        for (int row = 0; row < ROWS; row += 43) {
            int own = row;
            double[] shares = IntStream.rangeClosed(1, 4)
                    .mapToDouble(level -> found.number(own, "prediction_" + level))
                    .toArray();
            assertEquals(1, shares[0] + shares[1] + shares[2] + shares[3], 1e-14);
            double best = found.number(row, "prediction_" + found.text(row, "prediction"));
            assertThat(IntStream.range(0, 4)).allMatch(level -> shares[level] <= best);
        }
    }

    @Test
    void theRowOfZerosGetsTheIntercept() {
        RegressionResults results = fit(Family.LINEAR, "y");
        Table found = Predictor.DEFAULT
                .withName("at")
                .applyTo(Table.empty().with("x", new int[1]).with("g", new int[1]), SurveyModel.of(results))
                .value();
        assertThat(found.schema().names()).containsExactly("at", "at_se");
        assertEquals(results.coefficients().number(0, "estimate"), found.number(0, "at"), 1e-15);
        assertEquals(results.coefficients().number(0, "se"), found.number(0, "at_se"), 1e-15);
    }

    @Test
    void aStoredModelIsTheSameToTheLastBit() throws IOException {
        SurveyModel model = SurveyModel.of(fit(Family.ORDINAL, "level"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ModelFile.write(model, out);
        SurveyModel read = ModelFile.read(new ByteArrayInputStream(out.toByteArray()));
        assertEquals(model.outline(), read.outline());
        assertEquals(model.numerics(), read.numerics());
        assertEquals(model.groups(), read.groups());
    }
}
