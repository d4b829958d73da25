package org.halfsample.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.Statistic;
import org.halfsample.matrix.MatrixPlan;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;

class SamplingTest {
    private static final Sampling PLAIN = Samples.CLUSTERED;
    private static final Sampling COLLAPSING = PLAIN.withSinglePsu(SinglePsu.COLLAPSE);
    private static final Table SINGLES = Tables.of(
            "h,psu,w,y,size,region",
            "1,1,1,1,50,n",
            "2,1,1,2,10,s",
            "3,1,1,4,40,n",
            "4,1,1,8,20,n",
            "5,1,1,16,30,s",
            "6,1,1,32,25,s",
            "6,2,1,64,25,s");

    private static double variance(Table data, Sampling sampling) {
        return Samples.variance(data, Samples.design(data, sampling, Replication.of(Method.BRR)));
    }

    private static List<String> became(Table data, Sampling sampling) {
        return Tables.texts(DesignTables.strata(sampling.applyTo(data).value(), data.schema()), "variance_strata");
    }

    @Test
    void badRowsAreNamed() {
        assertRefused(() -> PLAIN.applyTo(Tables.of("h,psu,w", "1,1,1", "1,2,")), "'w'", "missing", "row 2");
        assertRefused(() -> PLAIN.applyTo(Tables.of("h,psu,w", "1,1,-3", "1,2,1")), "'w'", "negative (-3)", "row 1");
        assertRefused(
                () -> PLAIN.applyTo(Tables.of("h,psu,w", "1,1,1", ",2,1")), "stratum (column 'h') is missing", "row 2");
        assertRefused(
                () -> PLAIN.applyTo(Tables.of("h,psu,w", "1,1,1", "1,,1")), "PSU (column 'psu') is missing", "row 2");
        assertRefused(() -> PLAIN.applyTo(Tables.of("h,psu,w", "1,1,0", "1,2,0")), "all 0");
        assertRefused(() -> PLAIN.applyTo(Tables.of("h,psu,w")), "no rows");
        assertRefused(() -> Sampling.of("w").applyTo(Tables.of("w", "1")), "only one PSU");
        assertRefused(
                () -> Sampling.of("w").withId("id").applyTo(Tables.of("id,w", "a,1", "b,1", "a,1")),
                "id a is in 2 rows");
    }

    @Test
    void strataWithOnePsuAreListed() {
        assertRefused(() -> PLAIN.applyTo(SINGLES), "Strata 1, 2, 3, 4 and 5 have only one PSU", "(see: single PSU)");
    }

    @Test
    void collapsingMakesPairsAndOneTriple() {
        assertThat(became(SINGLES, COLLAPSING)).containsExactly("1+2", "1+2", "3+4+5", "3+4+5", "3+4+5", "6");
        assertClose(1 + 1.5 * (16 + 64 + 256 - 28 * 28 / 3.0) + 32 * 32, variance(SINGLES, COLLAPSING), 1e-14);
        assertThat(became(SINGLES, COLLAPSING.withCollapseBy("size")))
                .containsExactly("5+3+1", "2+4", "5+3+1", "2+4", "5+3+1", "6");
        assertThat(became(SINGLES, COLLAPSING.withCollapseWithin("region")))
                .containsExactly("1+3+4", "2+5", "1+3+4", "1+3+4", "2+5", "6");
    }

    @Test
    void aStratumWithoutAPartnerJoinsItsNearestNeighbour() {
        Table data =
                Tables.of("h,psu,w,size,region", "1,1,1,10,n", "1,2,1,10,n", "2,1,1,19,s", "3,1,1,20,w", "3,2,1,20,w");
        assertThat(became(data, COLLAPSING)).containsExactly("1+2", "1+2", "3");
        assertThat(became(data, COLLAPSING.withCollapseBy("size"))).containsExactly("1", "2+3", "2+3");
        assertRefused(() -> COLLAPSING.withCollapseWithin("region").applyTo(data), "Stratum 2", "region = s");
    }

    @Test
    void certaintyStrataCountButAddNoVariance() {
        SurveyDesign design =
                Samples.design(SINGLES, PLAIN.withSinglePsu(SinglePsu.CERTAINTY), Replication.of(Method.JKN));
        Table total = Estimates.of(Statistic.TOTAL, "y")
                .applyTo(SINGLES, design)
                .value()
                .estimates();
        assertArrayEquals(
                new double[] {127, 32, 1},
                new double[] {total.number(0, "estimate"), total.number(0, "se"), total.number(0, "df")},
                1e-13);
        assertRefused(
                () -> variance(Tables.filter(SINGLES, row -> row < 5), PLAIN.withSinglePsu(SinglePsu.CERTAINTY)),
                "Every stratum is a certainty stratum");
    }

    /** One PSU in each stratum; those after the first few are certain, and each has some second-stage units. */
    private static Table onePerStratum(int drawn, int certain, int segments) {
        Table.Builder table =
                Table.builder(Schema.of(Column.all(ColumnType.INTEGER, "h", "psu", "certain", "segment", "w", "y")));
        for (int h = 1; h <= drawn + certain; h++) {
            for (int segment = 1; segment <= segments; segment++) {
                table.add(h, 1, h > drawn ? 1 : 0, h > drawn ? segment : null, 1, h * segment);
            }
        }
        return table.build();
    }

    @Test
    void connecticuts24And8StrataBecome12And8() {
        Table data = onePerStratum(24, 8, 4);
        Sampling sampling = COLLAPSING.withCertainty("certain").withSecondStage("segment");
        SurveyDesign design = Samples.design(
                data,
                sampling,
                Replication.of(Method.BRR)
                        .withPlan(MatrixPlan.of(MatrixPlan.Kind.BALANCED).withConstantColumn(true)));
        assertEquals(20, design.replicates());
        Table strata = DesignTables.strata(design, data.schema());
        assertEquals(
                Map.of("collapsed", 12L, "split, two groups", 8L),
                IntStream.range(0, 32)
                        .mapToObj(row -> List.of(strata.text(row, "treatment"), strata.text(row, "variance_strata")))
                        .distinct()
                        .collect(Collectors.groupingBy(pair -> pair.get(0), Collectors.counting())));
        // Neighbours differ by 1 + 2 + 3 + 4, and alternate segments of stratum h by 2h.
        assertClose(
                12 * 100 + IntStream.rangeClosed(25, 32).map(h -> 4 * h * h).sum(),
                variance(data, sampling.withSortBy("segment")),
                1e-14);
    }

    /**
     * McCarthy (1966): 32 strata collapsed to 16 pairs, and the certainty areas in 16 random groups that make 8 pairs.
     */
    @Test
    void theHealthExaminationSurveyHas24Pairs() {
        Table data = onePerStratum(32, 1, 16);
        Sampling sampling =
                COLLAPSING.withCertainty("certain").withSecondStage("segment").withSplitInto(LargeStrata.PAIRS);
        assertThat(sampling.applyTo(data).value().matrixLabels())
                .hasSize(24)
                .startsWith("1+2")
                .endsWith("33/8");
        assertClose(16 * 136 * 136 + 8 * 33 * 33, variance(data, sampling), 1e-14);
        assertRefused(
                () -> PLAIN.withSinglePsu(SinglePsu.SPLIT)
                        .withSecondStage("segment")
                        .applyTo(data),
                "PSU 1 of stratum 1 cannot be split",
                "missing");
    }

    @Test
    void neighboursArePairedInTheSortOrder() {
        Table data = Tables.of("h,psu,w,y,order", "1,a,1,1,5", "1,b,1,2,1", "1,c,1,4,3", "1,d,1,8,2", "1,e,1,16,4");
        Sampling sampling = PLAIN.withLargeStrata(LargeStrata.PAIRS).withSortBy("order");
        Table psus = DesignTables.psus(sampling.applyTo(data).value(), data.schema());
        assertThat(Tables.texts(psus, "variance_stratum")).containsExactly("1/2", "1/1", "1/2", "1/1", "1/2");
        assertArrayEquals(new double[] {3, 1, 1, 2, 2}, Tables.numbers(psus, "variance_unit"));
        assertClose(36 + 1.5 * (9 + 81 + 36), variance(data, sampling), 1e-14);
    }

    @Test
    void theCorrectionIsACountOrAFraction() {
        Table data = Tables.of(
                "h,psu,w,y,count,share,small,varying", "1,1,1,1,8,.25,8,8", "1,2,1,3,8,.25,8,9", "2,1,1,5,1,1,0.5,1");
        assertClose(0.75 * 4, variance(data, PLAIN.withFpc("count")), 1e-14);
        assertClose(0.75 * 4, variance(data, PLAIN.withFpc("share")), 1e-14);
        assertRefused(() -> PLAIN.withFpc("small").applyTo(data), "0.5 in stratum 2");
        assertRefused(() -> PLAIN.withFpc("varying").applyTo(data), "several values (8 and 9) in stratum 1");
    }

    @Test
    void aZoneMayLackOneHalf() {
        Table data = Tables.of("h,psu,w,y", "1,0,1,1", "1,1,1,3", "2,1,1,5", "3,0,1,7");
        SurveyDesign design = Samples.design(data, PLAIN.withZoneIndicator(true), Replication.of(Method.JK2));
        assertArrayEquals(
                new double[][] {{1, 0, 1, 1}, {1, 2, 1, 1}, {1, 1, 2, 1}, {1, 1, 1, 0}}, Samples.weights(data, design));
        assertRefused(
                () -> PLAIN.withZoneIndicator(true).applyTo(Tables.of("h,psu,w", "1,1,1", "1,2,1")), "is 2 in row 2");
    }
}
