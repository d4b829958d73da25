package org.halfsample.replicate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;
import static org.halfsample.testing.Checks.assertWarns;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.design.SurveyDesign;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.Statistic;
import org.halfsample.table.Execution;
import org.halfsample.table.Outcome;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.halfsample.weighting.Trimming;
import org.halfsample.weighting.WeightLimit;
import org.junit.jupiter.api.Test;

class LoopTest {
    private static final Table PAIRS = Tables.of("h,psu,w", "1,1,5", "1,2,5", "2,1,5", "2,2,5");
    private static final SurveyDesign HALVES = Samples.design(PAIRS, Samples.CLUSTERED, Replication.of(Method.BRR));
    private static final ReplicateWeight DROPPING = ReplicateWeight.named("r").withDroppedRows(true);
    private static final LoopResults BY_KEY = LoopResults.of(List.of("key"), List.of("key", "x"));

    private static Outcome<double[]> weights(ReplicateWeight weight, Table data, SurveyDesign design, int replicate) {
        DoubleStream.Builder all = DoubleStream.builder();
        Outcome<Long> rows = weight.write(data, design, replicate, Execution.DEFAULT, row -> all.add(row[0]));
        return new Outcome<>(all.build().toArray(), rows.warnings());
    }

    private static Outcome<AnalysisResults> loop(LoopResults spec, SurveyDesign design, IntFunction<Table> analysis) {
        LoopResults.Collector collector = spec.start(analysis.apply(0), design, Execution.DEFAULT);
        IntStream.rangeClosed(1, design.replicates()).forEach(r -> collector.add(analysis.apply(r), Execution.DEFAULT));
        return collector.finish(Execution.DEFAULT);
    }

    @Test
    void aWeightedMeanInTheLoopEqualsTheEngines() {
        Table sample = Samples.random(7, 5, 2, 3, 5000);
        SurveyDesign generated = Samples.fay(sample);
        Table data = Samples.withColumns(sample, generated);
        Trimming trimming = Trimming.above(new WeightLimit(WeightLimit.Kind.QUANTILE, 0.9));
        double[] y = Tables.numbers(data, "y");
        for (SurveyDesign plain : List.of(generated, Samples.supplied(data, generated))) {
            SurveyDesign design = trimming.applyTo(data, plain).value().design();
            Outcome<AnalysisResults> looped = loop(LoopResults.of(List.of(), List.of("mean")), design, r -> {
                double[] w =
                        weights(ReplicateWeight.named("r"), data, design, r).value();
                double total = IntStream.range(0, w.length)
                        .mapToDouble(i -> w[i] * y[i])
                        .sum();
                return Table.empty()
                        .with("mean", new double[] {total / Arrays.stream(w).sum()});
            });
            Table direct = Estimates.of(Statistic.MEAN, "y")
                    .applyTo(data, design)
                    .value()
                    .estimates();
            for (String column : List.of("estimate", "se", "ci_low")) {
                assertClose(direct.number(0, column), looped.value().estimates().number(0, column), 1e-10);
            }
            assertThat(looped.warnings()).isEmpty();
        }
    }

    @Test
    void droppingRowsIsValidForEqualWeightsAndPlainHalves() {
        assertThat(weights(DROPPING, PAIRS, HALVES, 0).warnings()).isEmpty();
        Outcome<double[]> half = weights(DROPPING, PAIRS, HALVES, 1);
        assertThat(half.warnings()).isEmpty();
        assertThat(Arrays.stream(half.value()).filter(w -> !Double.isNaN(w))).containsExactly(10.0, 10.0);
    }

    @Test
    void droppingRowsWarnsWhereTheRestCountUnequally() {
        for (Method method : List.of(Method.FAY, Method.JKN)) {
            SurveyDesign design = Samples.design(PAIRS, Samples.CLUSTERED, Replication.of(method));
            assertWarns(weights(DROPPING, PAIRS, design, 1), "wrong standard errors");
            assertThat(weights(ReplicateWeight.named("r"), PAIRS, design, 1).warnings())
                    .isEmpty();
        }
        Table unequal = Tables.of("h,psu,w", "1,1,5", "1,2,6");
        assertWarns(weights(DROPPING, unequal, Samples.fay(unequal), 0), "weights are unequal");
    }

    @Test
    void refusesANameThatIsTakenOrBlank() {
        assertRefused(() -> ReplicateWeight.named("w").schema(PAIRS.schema()), "already have a column 'w'");
        assertRefused(() -> ReplicateWeight.named(" ").schema(PAIRS.schema()), "no name");
    }

    @Test
    void anAbsentKeyOrAnEmptyTableIsAFailedReplicate() {
        List<Table> tables = List.of(
                Tables.of("key,x", "a,10", "b,20"),
                Tables.of("key,x", "b,23", "a,11"),
                Tables.of("key,x", "a,8", "c,1"),
                Tables.of("key,x"),
                Tables.of("key,x", "a,12", "b,16"));
        Outcome<AnalysisResults> looped = loop(BY_KEY, HALVES, tables::get);
        Table estimates = looped.value().estimates();
        assertThat(Tables.texts(estimates, "key")).containsExactly("a", "b");
        assertThat(Tables.numbers(estimates, "failed_replicates")).containsExactly(1, 2);
        assertThat(Tables.texts(Tables.copy(looped.value().replicates()), "value").stream()
                        .map(text -> text == null ? null : Double.valueOf(text)))
                .containsExactly(10.0, 11.0, 8.0, null, 12.0, 20.0, 23.0, null, null, 16.0);
        assertThat(Tables.texts(estimates, "se")).containsOnlyNulls();
        assertWarns(looped, "undefined in up to 2", "such as (key = c)");
    }

    @Test
    void warnsIfTheAnalysisIgnoresTheWeight() {
        assertWarns(loop(BY_KEY, HALVES, r -> Tables.of("key,x", "a,1")), "No value changes");
    }

    @Test
    void refusesRowsThatCannotBeToldApartAtOnce() {
        assertRefused(
                () -> BY_KEY.start(Tables.of("key,x", "a,1", "b,1", "a,2"), HALVES, Execution.DEFAULT),
                "full sample, row 3",
                "key = a");
        assertRefused(
                () -> loop(BY_KEY, HALVES, r -> Tables.of("key,x", "a,1", r == 2 ? "a,1" : "b,1")),
                "replicate 2, row 2");
        assertRefused(
                () -> BY_KEY.start(Tables.of("key,x"), HALVES, Execution.DEFAULT), "full sample's result has no rows");
    }

    @Test
    void givesNoResultBeforeTheLastReplicate() {
        LoopResults.Collector collector = BY_KEY.start(Tables.of("key,x", "a,1"), HALVES, Execution.DEFAULT);
        assertThat(collector.nextReplicate()).isEqualTo(1);
        assertThatIllegalStateException().isThrownBy(() -> collector.finish(Execution.DEFAULT));
    }
}
