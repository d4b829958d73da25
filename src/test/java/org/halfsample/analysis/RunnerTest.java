package org.halfsample.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;
import static org.halfsample.testing.Checks.assertWarns;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.halfsample.contingency.CategoricalModel;
import org.halfsample.contingency.CategoricalResults;
import org.halfsample.contingency.Crosstab;
import org.halfsample.contingency.CrosstabResults;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.weights.RowWeights;
import org.halfsample.estimate.EstimateResults;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.Statistic;
import org.halfsample.model.ClassificationAnalysis;
import org.halfsample.model.Correlation;
import org.halfsample.model.Family;
import org.halfsample.model.Regression;
import org.halfsample.model.RegressionResults;
import org.halfsample.replicate.AnalysisResults;
import org.halfsample.replicate.Imputations;
import org.halfsample.replicate.inference.ReplicationEstimator;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.inference.VarianceEstimator;
import org.halfsample.replicate.kernel.Totals;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.RowCursor;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;

/** What the runner promises to every analysis. */
class RunnerTest {
    private static final Imputations PLAUSIBLE = Imputations.inColumns(List.of("y#", "a#"));

    /** Two batches of rows, with three plausible values of y and of a. */
    private static Table sample(long seed) {
        Table plain = Samples.random(seed, 31, 2, 2, 50);
        Random random = new Random(seed);
        Table data = plain;
        for (int m = 1; m <= 3; m++) {
            data = Tables.with(data, "y" + m, row -> plain.number(row, "y") + random.nextGaussian());
            data = Tables.with(
                    data, "a" + m, row -> random.nextInt(4) == 0 ? random.nextInt(3) : plain.number(row, "a"));
        }
        return Tables.with(Tables.with(data, "z", row -> random.nextGaussian()), "g", row -> random.nextInt(2));
    }

    /** Every kind of analysis of a number y and a category a. The linear model has enough terms for the wide kernel. */
    private static List<Analysis<?>> analyses(String y, String a, Imputations imputations) {
        return List.of(
                Estimates.of(Statistic.MEAN, y)
                        .with(Statistic.QUANTILE, List.of(y))
                        .withBy(a)
                        .withImputations(imputations),
                Regression.of(y, "x", "z", "g", a).withImputations(imputations),
                Regression.of("b", y, a).withFamily(Family.LOGISTIC).withImputations(imputations),
                Correlation.of(List.of(y, a, "x")).withImputations(imputations),
                ClassificationAnalysis.of(y, List.of(a, "b")).withSplits(8).withImputations(imputations));
    }

    private static List<Analysis<?>> tables(String a, Imputations imputations) {
        return List.of(
                Crosstab.of(a, "b").withDraws(19).withImputations(imputations),
                CategoricalModel.logLinear(List.of(a, "b")).withImputations(imputations));
    }

    private static List<Analysis<?>> plain() {
        return join(analyses("y", "a", Imputations.NONE), tables("a", Imputations.NONE));
    }

    private static List<Analysis<?>> plausible() {
        return join(analyses("y1", "a2", PLAUSIBLE), tables("a#", Imputations.inColumns(List.of("a#"))));
    }

    private static List<Analysis<?>> join(List<Analysis<?>> first, List<Analysis<?>> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** The table of estimates first, and then the tests if there are any. */
    private static List<Table> tablesOf(Outcome<?> outcome) {
        Object results = outcome.value();
        if (results instanceof RegressionResults model) {
            return List.of(model.coefficients(), model.tests());
        } else if (results instanceof CrosstabResults table) {
            return List.of(table.cells().estimates(), table.tests());
        } else if (results instanceof CategoricalResults model) {
            return List.of(model.coefficients().estimates(), model.tests(), model.fitted());
        }
        return List.of(
                results instanceof EstimateResults own ? own.estimates() : ((AnalysisResults) results).estimates());
    }

    /** Every number of the results, which compare by their bits. */
    private static List<Double> numbers(Outcome<?> outcome) {
        return tablesOf(outcome).stream()
                .flatMap(table -> table.schema().columns().stream()
                        .filter(column -> column.type() != ColumnType.TEXT)
                        .flatMap(column -> Arrays.stream(Tables.numbers(table, column.name()))
                                .boxed()))
                .toList();
    }

    @Property(tries = 4, seed = "1")
    void sharingAScanChangesNoBit(@ForAll long seed, @ForAll boolean supplied) {
        Table rows = sample(seed);
        Table data = supplied ? Samples.withColumns(rows, Samples.fay(rows)) : rows;
        SurveyDesign design = supplied ? Samples.supplied(data, Samples.fay(rows)) : Samples.fay(rows);
        assertShared(plain(), data, design, 1);
        assertShared(join(plausible(), plain()), data, design, 3);
    }

    private static void assertShared(List<Analysis<?>> analyses, Table data, SurveyDesign design, int scans) {
        Watched source = new Watched(data);
        SharedPass.Results shared = SharedPass.of(analyses).applyTo(source, design);
        assertThat(source.opened).hasValue(scans);
        for (Analysis<?> analysis : analyses) {
            Outcome<?> alone = analysis.applyTo(data, design);
            assertThat(numbers(shared.of(analysis))).isNotEmpty().isEqualTo(numbers(alone));
            assertThat(shared.of(analysis).warnings()).isEqualTo(alone.warnings());
        }
    }

    @Test
    void anAnalysisThatTookNoPartHasNoResults() {
        Table data = sample(1);
        SharedPass.Results shared =
                SharedPass.of(List.of(Crosstab.of("a", "b"))).applyTo(data, Samples.fay(data));
        assertThatIllegalArgumentException().isThrownBy(() -> shared.of(Crosstab.of("b", "a")));
    }

    /** The plausible values as stacked copies, one after the other or row by row in turn. */
    private static Table stacked(Table data, boolean inTurn) {
        int size = data.rowCount();
        IntUnaryOperator source = row -> inTurn ? row / 3 : row % size;
        IntUnaryOperator copy = row -> 1 + (inTurn ? row % 3 : row / size);
        Table all = Tables.rows(data, IntStream.range(0, 3 * size).map(source).toArray());
        for (String name : List.of("y", "a")) {
            all = Tables.with(
                    all, "imputed " + name, row -> data.number(source.applyAsInt(row), name + copy.applyAsInt(row)));
        }
        return Tables.with(all, "copy", copy::applyAsInt);
    }

    @Property(tries = 4, seed = "2")
    void stackedCopiesGiveWhatPlausibleValuesDo(@ForAll long seed, @ForAll boolean inTurn) {
        Table data = sample(seed);
        SurveyDesign design = Samples.fay(data);
        Imputations copies = Imputations.inRows("copy");
        List<Analysis<?>> ofRows = join(analyses("imputed y", "imputed a", copies), tables("imputed a", copies));
        Watched source = new Watched(stacked(data, inTurn));
        SharedPass.Results shared = SharedPass.of(ofRows).applyTo(source, design);
        // One pass finds the copies.
        assertThat(source.opened).hasValue(1 + 3);
        for (int k = 0; k < ofRows.size(); k++) {
            assertThat(numbers(shared.of(ofRows.get(k))))
                    .isEqualTo(numbers(plausible().get(k).applyTo(data, design)));
        }
    }

    @Test
    void imputationsAreReadAheadAsOtherDataAre() {
        Table data = sample(1);
        Estimates mean = Estimates.of(Statistic.MEAN, "y1");
        Watched wide = new Watched(data);
        mean.withImputations(Imputations.inColumns(List.of("y#"))).applyTo(wide, Samples.fay(data));
        assertThat(wide.readAhead).hasValue(3);
        Watched tall = new Watched(stacked(data, false));
        mean.withImputations(Imputations.inRows("copy")).applyTo(tall, Samples.fay(data));
        assertThat(tall.readAhead).hasValue(1 + 3);
    }

    @Test
    void plausibleValuesInMemoryAreTakenWithoutCopying() {
        Table data = sample(1);
        Analysis<List<Boolean>> probe = schema -> new Plan<Boolean, List<Boolean>>(
                Scope.DEFAULT.withImputations(PLAUSIBLE),
                pass -> {
                    NumberColumn column = pass.numbers("y#");
                    return new Accumulator<>() {
                        @Override
                        public void read(int rows) {}

                        @Override
                        public Boolean finish(Execution execution) {
                            return column.isInMemory();
                        }
                    };
                },
                (found, report) -> found);
        assertThat(probe.applyTo(data, Samples.fay(data)).value()).containsExactly(true, true, true);
    }

    @Test
    void everyAnalysisTakesItsVarianceAndDegreesOfFreedomFromTheEstimator() {
        Table data = sample(1);
        SurveyDesign design = Samples.fay(data);
        List<Analysis<?>> analyses = join(
                plain().subList(1, 6),
                List.of(
                        Estimates.of(Statistic.MEAN, "y"),
                        CategoricalModel.logLinear(List.of("a", "b")).withInteractions(2)));
        List<Outcome<?>> doubled = new Runner(data, design, new Doubling(new ReplicationEstimator(design.rule())))
                .run(analyses, Execution.DEFAULT);
        for (int k = 0; k < analyses.size(); k++) {
            Table usual = tablesOf(analyses.get(k).applyTo(data, design)).get(0);
            Table found = tablesOf(doubled.get(k)).get(0);
            for (int row = 0; row < usual.rowCount(); row++) {
                assertClose(2 * usual.number(row, "se"), found.number(row, "se"), 1e-12);
            }
            assertThat(Tables.numbers(found, "df")).containsOnly(7);
        }
    }

    @Test
    void everyAnalysisGetsTheChecksOfTheData() {
        Table data = sample(1);
        SurveyDesign design = Samples.fay(data);
        Table plain = Table.empty().with("h", Tables.numbers(data, "h")).with("psu", Tables.numbers(data, "psu"));
        for (String name : List.of("x", "y", "z", "a", "b", "g")) {
            plain = plain.with(name, Tables.numbers(data, name));
        }
        Table unweighted = plain;
        for (Analysis<?> analysis : plain()) {
            assertRefused(() -> analysis.applyTo(unweighted, design), "lack its column 'w'");
            assertRefused(
                    () -> analysis.applyTo(Tables.with(unweighted, "w", row -> 0), design),
                    "No row of the data has a weight");
            assertWarns(
                    analysis.applyTo(Tables.with(unweighted, "w", row -> 2 * data.number(row, "w")), design),
                    "The new weights were used");
        }
    }

    @Test
    void groupsAndRowsThatAreLeftOutAreCounted() {
        Table full = sample(1);
        Table data = Tables.with(full, "c", row -> full.number(row, "g") == 0 ? Double.NaN : row % 2);
        List<String> by = List.of("g");
        String rows = Phrases.whole(Arrays.stream(Tables.numbers(full, "g"))
                        .filter(g -> g == 0)
                        .count()) + " rows were left out";
        for (Analysis<?> analysis : List.<Analysis<?>>of(
                Regression.of("y", "c").withBy(by),
                ClassificationAnalysis.of("y", List.of("c")).withBy(by),
                Crosstab.of("a", "c").withBy(by))) {
            assertWarns(analysis.applyTo(data, Samples.fay(data)), "1 group has no complete row", rows);
        }
        assertWarns(
                Correlation.of(List.of("x", "y", "c"))
                        .withListwiseDeletion(true)
                        .applyTo(data, Samples.fay(data)),
                rows);
    }

    @Test
    void everyAnalysisGetsTheChecksOfResults() {
        Table data = sample(1);
        Table onePsu = Tables.filter(data, row -> data.number(row, "h") == 1 && data.number(row, "psu") == 1);
        for (Analysis<?> analysis : plain().subList(0, 6)) {
            assertWarns(analysis.applyTo(onePsu, Samples.fay(data)), "no standard error", "lie in one PSU");
        }
        assertRefused(() -> CategoricalModel.logLinear(List.of("a")).applyTo(onePsu, Samples.fay(data)), "one PSU");
    }

    /** Another estimator, with twice the standard errors on 7 degrees of freedom. */
    private record Doubling(VarianceEstimator usual) implements VarianceEstimator {
        @Override
        public int replicates() {
            return usual.replicates();
        }

        @Override
        public double degreesOfFreedom() {
            return 7;
        }

        @Override
        public Totals totals(RowWeights weights, Execution execution) {
            return usual.totals(weights, execution);
        }

        @Override
        public SamplingVariance variance(List<Series> imputations) {
            return new SamplingVariance(4 * usual.variance(imputations).value(), 0);
        }

        @Override
        public double[] deviations(List<Series> imputations) {
            return Arrays.stream(usual.deviations(imputations))
                    .map(value -> 2 * value)
                    .toArray();
        }
    }

    /** Rows that are read ahead, as KNIME's are, and that count their passes. */
    private static final class Watched implements DataSource {
        final AtomicInteger opened = new AtomicInteger();
        final AtomicInteger readAhead = new AtomicInteger();
        private final Table table;

        Watched(Table table) {
            this.table = table;
        }

        @Override
        public Schema schema() {
            return table.schema();
        }

        @Override
        public Optional<Executor> readerThread() {
            return Optional.of(task -> {
                readAhead.incrementAndGet();
                new Thread(task).start();
            });
        }

        @Override
        public RowCursor open(int[] columns) {
            opened.incrementAndGet();
            return table.open(columns);
        }
    }
}
