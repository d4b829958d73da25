package org.halfsample.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;
import static org.halfsample.testing.Checks.assertWarns;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.halfsample.diagnostic.SignTest;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.Statistic;
import org.halfsample.replicate.ReplicateTable;
import org.halfsample.table.DataSource;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IndependentSamplesTest {
    private static final SuppliedWeights TWO =
            SuppliedWeights.of("w").withPrefix("r").withScale(1).withIndependentSamples(List.of("k"));

    /** Samples 0 to 2, of which the first fills a batch if they are sorted, with four columns of factors. */
    private static Table countries(boolean sorted, boolean multipliers) {
        Random random = new Random(7);
        List<Integer> order = new ArrayList<>(
                IntStream.range(0, 9000).map(i -> i / 4200).boxed().toList());
        if (!sorted) {
            Collections.shuffle(order, random);
        }
        double[] weights = random.doubles(order.size(), 5, 20).toArray();
        Table data = Tables.with(Table.empty().with("w", weights), "k", order::get);
        data = Tables.with(data, "y", row -> random.nextGaussian());
        for (int r = 1; r <= 4; r++) {
            data = Tables.with(data, "r" + r, row -> (multipliers ? 1 : weights[row]) * random.nextDouble(0, 2));
        }
        return data;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void aReplicateChangesOneSampleOnly(int kind) {
        boolean multipliers = kind > 1;
        Table data = countries(kind % 2 == 0, multipliers);
        SurveyDesign design = TWO.withMultipliers(multipliers).applyTo(data).value();
        double[][] found = Samples.weights(data, design);
        Table spread = data;
        for (int r = 0; r < 12; r++) {
            double[] own = Tables.numbers(data, "r" + (r % 4 + 1));
            double[] expected = Tables.numbers(data, "w");
            for (int row = 0; row < own.length; row++) {
                if (data.number(row, "k") == Math.floorDiv(r, 4)) {
                    expected[row] = multipliers ? expected[row] * own[row] : own[row];
                }
                assertEquals(expected[row], found[row][r + 1]);
            }
            spread = spread.with("s" + (r + 1), expected);
        }
        // Quantiles hold the weights of all rows.
        Estimates medians = Estimates.of(Statistic.QUANTILE, "y");
        SurveyDesign plain = SuppliedWeights.of("w")
                .withPrefix("s")
                .withScale(1)
                .applyTo(spread)
                .value();
        assertThat(Tables.numbers(
                        Tables.copy(medians.applyTo(data, design).value().replicates()), "value"))
                .containsExactly(Tables.numbers(
                        Tables.copy(medians.applyTo(spread, plain).value().replicates()), "value"));
    }

    @Test
    void twoSamplesWithTheSameFactorsAreNotOnePsu() {
        Table data = Tables.of("k,w,y,r1,r2", "a,2,1,3,1", "b,2,5,3,1");
        Table mean = Estimates.of(Statistic.MEAN, "y")
                .applyTo(data, TWO.applyTo(data).value())
                .value()
                .estimates();
        // The replicates give 2.6, 11/3, 3.4 and 7/3.
        assertClose(Math.sqrt(2 * 0.16 + 2 * 4.0 / 9), mean.number(0, "se"), 1e-12);
    }

    @Test
    void otherSamplesDoNotHideFailedReplicates() {
        // Group 1 is lost in one of its sample's two replicates, which is one of all eight.
        Table data = Tables.of(
                "k,g,w,y,r1,r2",
                "a,1,2,1,0,1",
                "a,1,2,4,0,5",
                "a,2,2,3,6,0",
                "b,2,2,5,3,1",
                "c,2,2,5,3,1",
                "d,2,2,5,3,1");
        Table means = Estimates.of(Statistic.MEAN, "y")
                .withBy(List.of("g"))
                .applyTo(data, TWO.applyTo(data).value())
                .value()
                .estimates();
        assertThat(means.number(0, "se")).isNaN();
    }

    @Test
    void aColumnThatIsEmptyInOneSampleIsNamed() {
        Table data = Tables.of("k,w,r1,r2", "a,2,4,0", "a,2,0,4", "b,2,4,", "b,2,0,");
        assertWarns(TWO.withMissingWeightsAsZero(true).applyTo(data), "k = b", "'r2' is 0 in every row");
    }

    @Test
    void samplesThatAreUnknownMissingOrTooManyAreRefused() {
        Table data = Tables.of("k,w,y,r1,r2", "a,2,1,3,1", "b,2,5,3,1");
        SurveyDesign design = TWO.applyTo(data).value();
        assertRefused(() -> Samples.variance(Tables.of("k,w,y,r1,r2", "c,2,1,3,1"), design), "no sample with k = c");
        assertRefused(() -> Samples.variance(Tables.of("w,y,r1,r2", "2,1,3,1"), design), "lack its column 'k'");
        assertRefused(() -> TWO.applyTo(Tables.of("k,w,r1,r2", "a,2,3,1", ",2,3,1")), "'k') is missing");
        assertRefused(
                () -> TWO.withIndependentSamples(List.of("y")).applyTo(countries(true, false)), "more than 2,500");
    }

    @Test
    void aSampleHasOnePositiveScale() {
        SuppliedWeights scaled = SuppliedWeights.of("w").withPrefix("r").withScaleColumn("c");
        assertRefused(
                () -> scaled.applyTo(Tables.of("c,w,r1,r2", "1,2,3,1", "2,2,1,3")),
                "c = 1",
                "c = 2",
                "independent samples");
        assertRefused(() -> scaled.applyTo(Tables.of("c,w,r1,r2", "0,2,3,1", "0,2,1,3")), "cannot be 0");
        assertRefused(() -> scaled.withScale(1).applyTo(Tables.of("c,w,r1,r2", "1,2,3,1")), "both a scale and");
    }

    @Test
    void theSignTestSaysWhyItCannotRun() {
        Table data = Tables.of("k,w,y,r1,r2", "a,2,1,4,0", "b,2,5,0,4");
        SurveyDesign design = TWO.withMethod(Method.BRR).applyTo(data).value();
        DataSource replicates =
                Estimates.of(Statistic.TOTAL, "y").applyTo(data, design).value().replicates();
        assertRefused(() -> SignTest.of(ReplicateTable.standard()).applyTo(replicates, design), "independent samples");
    }
}
