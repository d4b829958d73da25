package org.halfsample.replicate.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.design.SurveyDesign;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.Statistic;
import org.halfsample.matrix.Draws;
import org.halfsample.replicate.numerics.RowOrder;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.Table;
import org.halfsample.testing.Cursors;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;

/** Identities that hold whichever way the sums are made. */
class KernelPropertiesTest {
    private static final Estimates ALL = Estimates.of(Statistic.MEAN, "x", "y")
            .with(Statistic.TOTAL, List.of("y"))
            .with(Statistic.PROPORTION, List.of("b"))
            .with(Statistic.SD, List.of("y"))
            .with(Statistic.QUANTILE, List.of("y"))
            .withProbabilities(List.of(0.5))
            .withRatio("y", "x")
            .withCount()
            .withBy("a");

    private static double[] errors(Table data, SurveyDesign design, int threads) {
        return Tables.numbers(
                ALL.applyTo(data, design, Samples.threads(threads)).value().estimates(), "se");
    }

    private static void assertAllClose(double[] expected, double[] actual) {
        assertEquals(expected.length, actual.length);
        IntStream.range(0, expected.length).forEach(i -> assertClose(expected[i], actual[i], 1e-10));
    }

    @Property(tries = 16, seed = "1")
    void classSumsAndRowSumsAgreeOnAnyThreads(@ForAll long seed, @ForAll Method method) {
        Table data = method == Method.JK1 ? Samples.random(seed, 1, 24, 24, 300) : Samples.random(seed, 6, 4, 4, 300);
        SurveyDesign generated = Samples.design(
                data,
                Samples.CLUSTERED,
                method == Method.BOOTSTRAP ? Replication.of(method).withReplicates(30) : Replication.of(method));
        Table wide = Samples.withColumns(data, generated);
        SurveyDesign supplied = Samples.supplied(wide, generated);
        assertAllClose(errors(data, generated, 1), errors(wide, supplied, 1));
        assertArrayEquals(errors(wide, supplied, 1), errors(wide, supplied, 5));
        assertArrayEquals(errors(data, generated, 1), errors(data, generated, 5));
    }

    @Property(tries = 10, seed = "2")
    void rowOrderDoesNotMatterAndAFilterIsADomain(@ForAll long seed) {
        Table data = Samples.random(seed, 8, 2, 3, 200);
        SurveyDesign design = Samples.fay(data);
        double[] expected = errors(data, design, 1);
        assertAllClose(expected, errors(Tables.rows(data, new Draws(seed, 0).permutation(data.rowCount())), design, 1));
        assertAllClose(
                Arrays.copyOf(expected, expected.length / 3),
                errors(Tables.filter(data, row -> data.number(row, "a") == 0), design, 1));
    }

    /** Weights in memory are summed in parcels of batches, and those from a cursor one batch at a time. */
    @Test
    void aCursorGivesTheSameBitsAsATable() {
        Table plain = Samples.random(1, 3, 2, 2, 12_000);
        Table wide = Samples.withColumns(plain, Samples.fay(plain));
        SurveyDesign design = Samples.supplied(wide, Samples.fay(plain));
        DataSource streamed = Cursors.rowByRow(wide);
        for (Estimates estimates : List.of(ALL, Estimates.of(Statistic.MEAN, "y"))) {
            double[] expected = Tables.numbers(
                    estimates
                            .applyTo(streamed, design, Samples.threads(1))
                            .value()
                            .estimates(),
                    "se");
            assertArrayEquals(
                    expected,
                    Tables.numbers(
                            estimates
                                    .applyTo(wide, design, Samples.threads(3))
                                    .value()
                                    .estimates(),
                            "se"));
            assertAllClose(
                    expected,
                    Tables.numbers(
                            estimates.applyTo(plain, Samples.fay(plain)).value().estimates(), "se"));
        }
    }

    /**
     * Many terms under many supplied weights have a kernel of their own. Some groups have only a row or two in a batch.
     */
    @Property(tries = 4, seed = "4")
    void manyTermsAgreeWithClassSumsOnAnyThreads(@ForAll long seed, @ForAll boolean grouped) {
        Table plain = Samples.random(seed, 33, 2, 2, 70);
        Table data = Tables.with(plain, "g", row -> grouped ? Math.rint(Math.log(1 + row % 500)) : 0);
        SurveyDesign generated = Samples.fay(data);
        Table wide = Samples.withColumns(data, generated);
        SurveyDesign supplied = Samples.supplied(wide, generated);
        Estimates many = Estimates.of(Statistic.SD, "x", "y", "w", "a")
                .with(Statistic.MEAN, List.of("x", "y", "b"))
                .with(Statistic.PROPORTION, List.of("a"))
                .withBy("g");
        double[] found = Tables.numbers(
                many.applyTo(wide, supplied, Samples.threads(1)).value().estimates(), "se");
        assertAllClose(Tables.numbers(many.applyTo(data, generated).value().estimates(), "se"), found);
        assertArrayEquals(
                found,
                Tables.numbers(
                        many.applyTo(wide, supplied, Samples.threads(5)).value().estimates(), "se"));
    }

    @Test
    void aLargeOffsetCostsNoDigits() {
        Table plain = Samples.random(1, 8, 2, 2, 400);
        Table near = Tables.with(plain, "near", row -> Math.rint(64 * plain.number(row, "y")) / 64);
        Table data = Samples.withColumns(
                Tables.with(near, "far", row -> near.number(row, "near") + 1e12), Samples.fay(plain));
        for (SurveyDesign design : List.of(Samples.fay(plain), Samples.supplied(data, Samples.fay(plain)))) {
            Table found = Estimates.of(Statistic.MEAN, "near", "far")
                    .with(Statistic.SD, List.of("near", "far"))
                    .applyTo(data, design)
                    .value()
                    .estimates();
            assertClose(found.number(0, "se"), found.number(1, "se"), 1e-13);
            assertClose(found.number(2, "estimate"), found.number(3, "estimate"), 1e-13);
        }
    }

    /** So many terms and PSUs that the class sums are applied in several instalments. */
    @Test
    void instalmentsAddUp() {
        Table data = Samples.random(1, 2, 30_000, 30_000, 1);
        SurveyDesign design = Samples.design(data, Samples.CLUSTERED, Replication.of(Method.JKN));
        Table wide = data;
        for (int copy = 0; copy < 80; copy++) {
            wide = wide.with("y" + copy, Tables.numbers(data, "y"));
        }
        Table found = Estimates.of()
                .with(Statistic.TOTAL, wide.schema().names().subList(8, 88))
                .applyTo(wide, design)
                .value()
                .estimates();
        assertClose(Math.sqrt(Samples.textbookVariance(data, false)), found.number(79, "se"), 1e-10);
    }

    @Test
    void workReportsProgressAndCanBeCancelled() {
        Table data = Samples.random(1, 8, 2, 2, 600);
        List<Double> fractions = new ArrayList<>();
        Execution untilHalf = new Execution() {
            @Override
            public void progress(double fraction) {
                fractions.add(fraction);
            }

            @Override
            public boolean isCancelled() {
                return fractions.size() == 2;
            }
        };
        assertThrows(
                CancellationException.class,
                () -> Estimates.of(Statistic.MEAN, "y").applyTo(data, Samples.fay(data), untilHalf));
        assertThat(fractions).containsExactly(4096.0 / data.rowCount(), 8192.0 / data.rowCount());
    }

    @Property(tries = 50, seed = "3")
    void theRadixSortAgreesWithTheLibrarys(@ForAll double[] centres, @ForAll long seed) {
        // Ties, and long runs that differ only in their last bits.
        Random random = new Random(seed);
        double[] values = Arrays.stream(centres)
                .limit(20)
                .flatMap(centre -> random.ints(random.nextInt(1, 200), 0, 1 << random.nextInt(30))
                        .mapToDouble(steps -> centre - Math.signum(centre) * steps * Math.ulp(centre)))
                .toArray();
        int[] rows = new Draws(seed, 0).permutation(values.length);
        assertArrayEquals(
                Arrays.stream(rows)
                        .boxed()
                        .sorted(Comparator.comparingDouble(row -> values[row] + 0.0))
                        .mapToInt(row -> row)
                        .toArray(),
                RowOrder.byValue(rows, values));
    }
}
