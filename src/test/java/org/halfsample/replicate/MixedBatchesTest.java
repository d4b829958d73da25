package org.halfsample.replicate;

import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.halfsample.design.SurveyDesign;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.Statistic;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Scan;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;
import org.halfsample.testing.Cursors;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plain batches skip work that odd ones need. One scan that meets both must give what the definition gives. */
class MixedBatchesTest {
    private static final Estimates MEANS = Estimates.of(Statistic.MEAN, "value").withBy("group");
    private static final int ROWS = 6 * Scan.BATCH_ROWS + 1;

    /** Each batch has missing values or not, and zero weights or not. The first has one group, later ones more. */
    private static Table sample(long seed, int groups) {
        Random random = new Random(seed);
        int[] kinds = random.ints(ROWS / Scan.BATCH_ROWS + 1, 0, 4).toArray();
        Table.Builder table =
                Table.builder(Schema.of(Column.all(ColumnType.DOUBLE, "h", "psu", "w", "value", "group")));
        for (int row = 0; row < ROWS; row++) {
            int kind = kinds[row / Scan.BATCH_ROWS];
            boolean weightless = kind >= 2 && random.nextInt(10) == 0;
            table.add(
                    random.nextInt(7),
                    random.nextInt(2),
                    weightless ? 0 : 1 + random.nextDouble(),
                    kind % 2 == 1 && random.nextInt(10) == 0 ? Double.NaN : 5 + random.nextGaussian(),
                    weightless && random.nextBoolean() ? -1 : random.nextInt(row < Scan.BATCH_ROWS ? 1 : groups));
        }
        return table.build();
    }

    /** For each group with a weight, the sums of the weights and of the weighted values in every set of weights. */
    private static Map<Double, double[][]> sums(Table data, SurveyDesign design) {
        double[][] weights = Samples.weights(data, design);
        Map<Double, double[][]> sums = new TreeMap<>();
        for (int row = 0; row < data.rowCount(); row++) {
            double value = data.number(row, "value");
            for (int r = 0; weights[row][0] != 0 && r < weights[row].length; r++) {
                double[][] own = sums.computeIfAbsent(
                        data.number(row, "group"), group -> new double[2][design.replicates() + 1]);
                own[0][r] += Double.isNaN(value) ? 0 : weights[row][r];
                own[1][r] += Double.isNaN(value) ? 0 : weights[row][r] * value;
            }
        }
        return sums;
    }

    private static void assertMeans(Table data, SurveyDesign design) {
        Table found = MEANS.applyTo(data, design).value().estimates();
        List<double[][]> expected = List.copyOf(sums(data, design).values());
        assertEquals(expected.size(), found.rowCount());
        for (int group = 0; group < expected.size(); group++) {
            double[][] own = expected.get(group);
            double[] means = IntStream.range(0, own[0].length)
                    .mapToDouble(r -> own[1][r] / own[0][r])
                    .toArray();
            // Fay's variance, with k = 0.5.
            double variance = Arrays.stream(means)
                            .map(mean -> Math.pow(mean - means[0], 2))
                            .sum()
                    * 4
                    / design.replicates();
            if (Double.isNaN(means[0])) {
                assertEquals(Double.NaN, found.number(group, "estimate"));
            } else {
                assertClose(means[0], found.number(group, "estimate"), 1e-12);
            }
            // In a group of a row or two, these plain sums keep few digits of the variance.
            if (variance > 1e-8) {
                assertClose(Math.sqrt(variance), found.number(group, "se"), 1e-10);
            }
        }
        for (DataSource source : List.of(Cursors.rowByRow(data), Cursors.inBatches(data))) {
            assertArrayEquals(
                    Tables.numbers(found, "se"),
                    Tables.numbers(
                            MEANS.applyTo(source, design, Samples.threads(3))
                                    .value()
                                    .estimates(),
                            "se"));
        }
    }

    @Property(tries = 8, seed = "1")
    void fewGroups(@ForAll long seed, @ForAll boolean one) {
        Table data = sample(seed, one ? 1 : 5);
        SurveyDesign design = Samples.fay(data);
        assertMeans(data, design);
        Table wide = Samples.withColumns(data, design);
        assertMeans(wide, Samples.supplied(wide, design));
    }

    /** One or two terms have kernels of their own, which further terms switch off. */
    @Property(tries = 4, seed = "2")
    void aMeanIsTheSameAloneAndBesideOthers(@ForAll long seed, @ForAll boolean supplied) {
        Table narrow = sample(seed, 5);
        SurveyDesign generated = Samples.fay(narrow);
        Table data = supplied ? Samples.withColumns(narrow, generated) : narrow;
        SurveyDesign design = supplied ? Samples.supplied(data, generated) : generated;
        Table both = Estimates.of(Statistic.MEAN, "value", "psu")
                .withBy("group")
                .applyTo(data, design)
                .value()
                .estimates();
        assertArrayEquals(
                Tables.numbers(Tables.filter(both, row -> "value".equals(both.text(row, "variable"))), "se"),
                Tables.numbers(MEANS.applyTo(data, design).value().estimates(), "se"));
    }

    /** The sums go from dense to sparse slots, and with the larger number the table keeps no codes. */
    @ParameterizedTest
    @ValueSource(ints = {6000, 1_000_000})
    void manyGroups(int groups) {
        Table data = sample(1, groups);
        assertMeans(data, Samples.fay(data));
    }

    @Test
    void anInfiniteValueInALaterBatchIsRefusedFromEverySource() {
        Table data = Tables.with(sample(1, 5), "odd", row -> row == 5000 ? Double.NEGATIVE_INFINITY : 1);
        for (DataSource source : List.of(data, Cursors.rowByRow(data), Cursors.inBatches(data))) {
            assertRefused(
                    () -> Estimates.of(Statistic.MEAN, "odd").applyTo(source, Samples.fay(data)),
                    "'odd' holds an infinite value in row 5001");
        }
    }
}
