package org.halfsample.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.table.Table;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MatrixPlanTest {
    private static MatrixReport build(MatrixPlan plan, int strata) {
        return plan.build(MatrixPlan.numberedLabels(strata));
    }

    private static MatrixPlan plan(MatrixPlan.Kind kind) {
        return MatrixPlan.of(kind);
    }

    /** Checks every pair of columns, and each against a constant one, without the engine's own check. */
    private static void assertBalanced(HalfSampleMatrix matrix) {
        int rows = matrix.replicates();
        int columns = matrix.labels().size();
        long[][] bits = new long[columns + 1][(rows + 63) / 64];
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                bits[column][row / 64] |= (long) (1 - matrix.sign(row, column)) / 2 << row % 64;
            }
        }
        for (int a = 1; a <= columns; a++) {
            for (int b = 0; b < a; b++) {
                int differences = 0;
                for (int word = 0; word < bits[a].length; word++) {
                    differences += Long.bitCount(bits[a][word] ^ bits[b][word]);
                }
                assertEquals(rows, 2 * differences, matrix.construction());
            }
        }
    }

    @Test
    void upTo255StrataTheOrderIsTheSmallestPossible() {
        for (int strata = 1; strata <= 255; strata++) {
            HalfSampleMatrix matrix =
                    build(plan(MatrixPlan.Kind.BALANCED), strata).matrix();
            assertEquals(4 * (strata / 4 + 1), matrix.replicates());
            assertBalanced(matrix);
        }
    }

    /** H Hᵀ v = n v for a random v of whole numbers, which a matrix that is no Hadamard matrix all but never passes. */
    private static void assertHadamard(byte[][] columns) {
        int[] v =
                new Random(columns.length).ints(columns.length, -50_000, 50_000).toArray();
        int[] back = new int[v.length];
        for (byte[] column : columns) {
            int product = 0;
            for (int row = 0; row < v.length; row++) {
                product += column[row] * v[row];
            }
            for (int row = 0; row < v.length; row++) {
                back[row] += column[row] * product;
            }
        }
        assertArrayEquals(Arrays.stream(v).map(entry -> entry * v.length).toArray(), back, "order " + v.length);
        assertTrue(IntStream.range(0, v.length).allMatch(row -> columns[0][row] == 1));
    }

    @Test
    void everyLargerOrderIsBalanced() {
        int[] orders = IntStream.iterate(
                        256,
                        order -> order < 4096,
                        order -> Hadamard.atLeast(order + 1).order())
                .toArray();
        IntStream.range(1, orders.length)
                .forEach(i -> assertThat(orders[i] - orders[i - 1]).isBetween(4, 40));
        Arrays.stream(orders)
                .parallel()
                .forEach(order -> assertHadamard(Hadamard.atLeast(order).columns()));
        assertBalanced(build(plan(MatrixPlan.Kind.BALANCED), 4095).matrix());
        assertRefused(() -> build(plan(MatrixPlan.Kind.BALANCED), 4096), "4,096", "partial balance", "bootstrap");
    }

    /** McCarthy (1966): the first column and the first row of the plan for 21 strata. */
    @Test
    void theCyclicPlanIsMcCarthys() {
        HalfSampleMatrix matrix = build(plan(MatrixPlan.Kind.CYCLIC), 21).matrix();
        assertEquals("+++++-+-++--++--+-+-----", signs(24, row -> matrix.sign(row, 0)));
        assertEquals("+----+-+--++--++-+-++", signs(21, column -> matrix.sign(0, column)));
        assertEquals("-".repeat(21), signs(21, column -> matrix.sign(23, column)));
        for (int column = 1; column < 21; column++) {
            int own = column;
            assertEquals(
                    signs(23, row -> matrix.sign((row + 22) % 23, own - 1)), signs(23, row -> matrix.sign(row, own)));
        }
    }

    private static String signs(int count, IntUnaryOperator sign) {
        return IntStream.range(0, count)
                .mapToObj(i -> sign.applyAsInt(i) > 0 ? "+" : "-")
                .collect(Collectors.joining());
    }

    @Test
    void cyclicPlansAreBalanced() {
        IntStream.rangeClosed(1, 130)
                .forEach(strata -> assertBalanced(
                        build(plan(MatrixPlan.Kind.CYCLIC), strata).matrix()));
    }

    @Test
    void theConstantColumnGives20ReplicatesFor20Strata() {
        HalfSampleMatrix matrix = build(plan(MatrixPlan.Kind.BALANCED).withConstantColumn(true), 20)
                .matrix();
        assertEquals(20, matrix.replicates());
        assertTrue(matrix.isConstant(19));
        assertBalanced(matrix.select(IntStream.range(0, 19).toArray()));
    }

    /** McCarthy (1966), tables 1 and 2: 21 strata. He prints four decimals, some of them cut and not rounded. */
    @ParameterizedTest
    @CsvSource({
        "1,2.0000,2.0715,1.0",
        "2,1.0476,1.1191,1.9",
        "5,.4762,.5477,4.2",
        "10,.2857,.3572,7.0",
        "20,.1904,.2619,10.5",
        "40,.1428,.2143,14.0",
        "100,.1142,.1857,17.5"
    })
    void independentHalvesHaveMcCarthysPrecision(int halves, double normal, double heavy, double df) {
        MatrixReport report = build(plan(MatrixPlan.Kind.INDEPENDENT).withReplicates(halves), 21);
        assertEquals(normal, report.relVariance(3), 1e-4);
        assertEquals(heavy, report.relVariance(6), 1e-4);
        assertEquals(df, report.equivalentDegreesOfFreedom(3), 0.05);
    }

    @Test
    void fullBalanceIsAsPreciseAsAllHalves() {
        MatrixReport report = build(plan(MatrixPlan.Kind.BALANCED), 21);
        assertEquals(0.0952, report.relVariance(3), 1e-4);
        assertEquals(0.1667, report.relVariance(6), 1e-4);
        assertClose(21, report.equivalentDegreesOfFreedom(3), 1e-14);
    }

    /** McCarthy (1966), table 3. He interpolates t between whole degrees of freedom, so this test does too. */
    @ParameterizedTest
    @CsvSource({
        "1,12.706,6.109",
        "5,2.727,1.311",
        "10,2.365,1.137",
        "20,2.213,1.064",
        "40,2.145,1.031",
        "100,2.105,1.012"
    })
    void intervalsAreAsWideAsMcCarthys(int halves, double t, double width) {
        double df = Math.round(10
                        * build(plan(MatrixPlan.Kind.INDEPENDENT).withReplicates(halves), 21)
                                .equivalentDegreesOfFreedom(3))
                / 10.0;
        Confidence confidence = new Confidence(0.95);
        double found =
                confidence.critical(Math.floor(df)) * (1 - df % 1) + confidence.critical(Math.floor(df) + 1) * (df % 1);
        assertEquals(t, found, 0.009);
        assertEquals(width, found / confidence.critical(21), 0.005);
    }

    /** McCarthy (1966), table 4: 80 strata. */
    @ParameterizedTest
    @CsvSource({"20,.124,.143,.100,.119", "40,.074,.093,.050,.069"})
    void partialBalanceGainsWhatMcCarthyFound(
            int halves, double normal, double heavy, double partialNormal, double partialHeavy) {
        MatrixReport independent = build(plan(MatrixPlan.Kind.INDEPENDENT).withReplicates(halves), 80);
        MatrixReport partial =
                build(plan(MatrixPlan.Kind.PARTIAL).withReplicates(halves).withConstantColumn(true), 80);
        assertArrayEquals(
                new double[] {normal, heavy, partialNormal, partialHeavy},
                new double[] {
                    independent.relVariance(3),
                    independent.relVariance(6),
                    partial.relVariance(3),
                    partial.relVariance(6)
                },
                5.01e-4);
    }

    @ParameterizedTest
    @EnumSource(names = {"SUBSET", "INDEPENDENT"})
    void theReportedPrecisionIsTheMeanOverDraws(MatrixPlan.Kind kind) {
        double realised = IntStream.range(0, 400)
                .mapToDouble(seed -> build(plan(kind).withReplicates(10).withSeed(seed), 21)
                        .toTable(3)
                        .number(0, "realised_rel_variance"))
                .average()
                .orElseThrow();
        assertClose(build(plan(kind).withReplicates(10), 21).relVariance(3), realised, 0.01);
    }

    @Test
    void matricesAreReadInThreeNotations() {
        for (Table table : List.of(
                Tables.of("a,b", "1,-1", "-1,-1"), Tables.of("a,b", "1,0", "0,0"), Tables.of("a,b", "+,-", "-,-"))) {
            HalfSampleMatrix matrix = HalfSampleMatrix.read(table);
            assertEquals("+---", signs(4, cell -> matrix.sign(cell / 2, cell % 2)));
        }
        assertRefused(() -> HalfSampleMatrix.read(Tables.of("a,b", "1,-1", "1,2")), "column 'b'", "row 2");
        assertRefused(() -> HalfSampleMatrix.read(Tables.of("a,b", "1,-1", "1,0")), "both 0 and -1");
    }
}
