package org.halfsample.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertRefused;
import static org.halfsample.testing.Checks.assertWarns;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.halfsample.matrix.HalfSampleMatrix;
import org.halfsample.matrix.MatrixPlan;
import org.halfsample.table.Outcome;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;

class ReplicationTest {
    private static final Table DATA = Tables.of("h,psu,w,y", "a,1,1,1", "a,2,1,3", "b,1,1,10", "b,2,1,20");
    private static final SurveyDesign SAMPLE = Samples.CLUSTERED.applyTo(DATA).value();

    private static Replication with(String... lines) {
        return Replication.of(Method.BRR)
                .withMatrix(HalfSampleMatrix.read(Tables.of(lines[0], Arrays.copyOfRange(lines, 1, lines.length))));
    }

    @Test
    void columnsGoToTheStrataOfTheirNames() {
        Outcome<SurveyDesign> design =
                with("b,a", "1,1", "-1,1", "1,-1", "-1,-1").applyTo(SAMPLE);
        assertArrayEquals(new double[] {1, 2, 2, 0, 0}, Samples.weights(DATA, design.value())[0]);
        assertArrayEquals(new double[] {1, 0, 2, 0, 2}, Samples.weights(DATA, design.value())[3]);
        assertThat(design.warnings()).isEmpty();
    }

    @Test
    void otherColumnsAreTakenInOrderWithoutTheConstantOne() {
        Outcome<SurveyDesign> design =
                with("V1,V2,V3", "1,1,1", "1,-1,1", "1,1,-1", "1,-1,-1").applyTo(SAMPLE);
        assertArrayEquals(new double[] {1, 2, 0, 2, 0}, Samples.weights(DATA, design.value())[0]);
        assertWarns(design, "taken in order");
    }

    @Test
    void badMatricesAreNamed() {
        assertRefused(() -> with("a", "1", "-1").applyTo(SAMPLE), "too narrow", "needs 2");
        Replication unbalanced = with("a,b", "1,1", "-1,-1");
        assertRefused(() -> unbalanced.applyTo(SAMPLE), "not balanced", "a and b");
        assertWarns(unbalanced.withUnbalancedMatrix(true).applyTo(SAMPLE), "not balanced");
        assertEquals(
                1, unbalanced.withUnbalancedMatrix(true).applyTo(SAMPLE).value().degreesOfFreedom());
        assertWarns(with("a,b", "1,1", "1,-1").applyTo(SAMPLE), "constant", "(a)");
    }

    @Property(tries = 20, seed = "1")
    void theSuggestedCoefficientAvoidsNegativeWeights(@ForAll long seed) {
        Table data = Samples.random(seed, 3, 3, 12, 1);
        SurveyDesign sample = Samples.CLUSTERED.applyTo(data).value();
        Matcher advice = Pattern.compile("coefficient of ([\\d.]+) or more")
                .matcher(Replication.of(Method.BRR).applyTo(sample).warnings().toString());
        assertTrue(advice.find());
        SurveyDesign design = Replication.of(Method.FAY)
                .withFay(Double.parseDouble(advice.group(1)))
                .applyTo(sample)
                .value();
        assertThat(Arrays.stream(Samples.weights(data, design))
                        .flatMapToDouble(Arrays::stream)
                        .min()
                        .orElseThrow())
                .isPositive();
    }

    @Test
    void degreesOfFreedomAreWhatTheReplicatesCanCarry() {
        SurveyDesign sample =
                Samples.CLUSTERED.applyTo(Samples.random(1, 30, 2, 2, 1)).value();
        assertEquals(
                7,
                Replication.of(Method.BRR)
                        .withPlan(MatrixPlan.of(MatrixPlan.Kind.PARTIAL).withReplicates(8))
                        .applyTo(sample)
                        .value()
                        .degreesOfFreedom());
        assertEquals(
                9,
                Replication.of(Method.BOOTSTRAP)
                        .withReplicates(10)
                        .applyTo(sample)
                        .value()
                        .degreesOfFreedom());
        assertEquals(
                30, Replication.of(Method.BOOTSTRAP).applyTo(sample).value().degreesOfFreedom());
        assertEquals(
                12.5,
                Replication.of(Method.BRR)
                        .withDegreesOfFreedom(12.5)
                        .applyTo(sample)
                        .value()
                        .degreesOfFreedom());
    }

    @Test
    void settingsThatCannotApplyAreRefused() {
        assertRefused(() -> Replication.of(Method.JK1).applyTo(SAMPLE), "without strata", "JKn");
        assertRefused(() -> Replication.of(Method.FAY).withFay(1), "Fay's coefficient cannot be 1");
        assertRefused(() -> Replication.of(Method.JKN).withComplements(Complements.HALF), "does not apply");
        assertRefused(
                () -> Replication.of(Method.RANDOM_GROUPS).withReplicates(3).applyTo(SAMPLE), "Stratum a has 2 PSUs");
    }

    @Test
    void theSummaryGivesTheFormula() {
        assertThat(Replication.of(Method.FAY).applyTo(SAMPLE).value().summary())
                .contains(
                        "Strata: 2, from 'h'",
                        "PSUs: 4",
                        "rho = 0.5",
                        "V = 1 * sum over r = 1..4 of (t_r - t)^2",
                        "Degrees of freedom: 2");
    }
}
