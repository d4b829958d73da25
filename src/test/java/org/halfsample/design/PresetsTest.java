package org.halfsample.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.Statistic;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The names and coefficients are those of docs/public-use.md, which gives their sources. */
class PresetsTest {
    private static String cells(int count, IntFunction<String> cell) {
        return IntStream.rangeClosed(1, count).mapToObj(cell).collect(Collectors.joining(",", ",", ""));
    }

    private static String names(String prefix, int count) {
        return cells(count, r -> prefix + r);
    }

    private static String inTurn(int count, String odd, String even) {
        return cells(count, r -> r % 2 == 1 ? odd : even);
    }

    /** The design, after it has been stored and read again. */
    private static SurveyDesign design(Table data, String weight, Preset preset) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        DesignFile.write(
                SuppliedWeights.of(weight).withPreset(preset).applyTo(data).value(), out);
        return DesignFile.read(new ByteArrayInputStream(out.toByteArray()));
    }

    @ParameterizedTest
    @CsvSource({
        "ACS,PERWT,REPWTP,REPWT,80,4,79",
        "ACS,hhwt,repwt,repwtp,80,4,79",
        "CPS_ASEC,ASECWT,REPWTP,REPWT,160,4,159",
        "CPS_ASEC,ASECWTH,REPWT,REPWTP,160,4,159",
        "TALIS,TCHWGT,TRWGT,SRWGT,100,4,99",
        "TALIS,SCHWGT,SRWGT,TRWGT,100,4,99",
        "SIPP,WPFINWGT,REPWGT,other,240,4,239",
        "ATUS,TUFINLWGT,FINLWGT,other,160,4,159",
        "AHS,WEIGHT,REPWEIGHT,other,160,4,159",
        "CHIS,RAKEDW0,RAKEDW,other,80,80,80",
        "HINTS,PERSON_FINWT0,PERSON_FINWT,other,50,49,49",
        "NHTS,WTPERFIN,WTPERFIN,WTHHFIN,98,84,84",
        "NHTS,WTHHFIN,WTHHFIN,WTPERFIN,100,99,99",
        "NHTS,WTHHFIN,WTHHFIN,WTPERFIN,99,98,98"
    })
    void eachWeightGetsItsOwnReplicates(
            Preset preset, String weight, String prefix, String decoy, int count, double sum, double df)
            throws IOException {
        Table data = Tables.of(
                weight + ",y" + names(decoy, count) + names(prefix, count),
                "10,1" + inTurn(count, "9", "11") + inTurn(count, "5", "15"));
        SurveyDesign design = design(data, weight, preset);
        assertClose(25 * sum, Samples.variance(data, design), 1e-13);
        assertEquals(df, design.degreesOfFreedom());
        assertThat(DesignProposal.of(data.schema()))
                .extracting(proposal -> proposal.weight() + " " + proposal.preset())
                .containsExactly(weight + " " + preset);
    }

    @Test
    void anotherWeightOfTheSameFileNeedsItsPrefix() {
        Table data = Tables.of("SP1WEIGHT" + names("REPWEIGHT", 160), "10" + inTurn(160, "5", "15"));
        assertRefused(() -> design(data, "SP1WEIGHT", Preset.AHS), "replicate weights of 'SP1WEIGHT'");
    }

    @Test
    void aBlankOfTheConsumerExpenditureSurveysIsZero() throws IOException {
        Table data = Tables.of(
                "FINLWT21,y" + cells(44, r -> (r < 10 ? "WTREP0" : "WTREP") + r), "10,1" + inTurn(44, "", "20"));
        assertClose(100, Samples.variance(data, design(data, "FINLWT21", Preset.CE)), 1e-13);
    }

    @Test
    void theFlagsOfMepsDoubleTheWeight() throws IOException {
        String header = "PERWT22F,y" + names("BRR", 128);
        Table data = Tables.of(header, "10,1" + inTurn(128, "0", "1"));
        assertClose(100, Samples.variance(data, design(data, "PERWT22F", Preset.MEPS)), 1e-13);
        Table doubled = Tables.of(header, "10,1" + inTurn(128, "0", "2"));
        assertRefused(() -> design(doubled, "PERWT22F", Preset.MEPS), "'BRR2' holds 2", "flags");
    }

    @Test
    void theScfMultipliesByItsCountsAndCentresOnTheMean() throws IOException {
        String weights = cells(999, r -> r % 3 == 0 ? "" : "6");
        String counts = cells(999, r -> r % 3 == 0 ? "" : Integer.toString(r % 3));
        Table data = Tables.of("x42001,y" + names("wt1b", 999) + names("mm", 999), "7,1" + weights + counts);
        // The replicates are 6, 12 and 0 in turn.
        assertClose(666 * 36.0 / 998, Samples.variance(data, design(data, "x42001", Preset.SCF)), 1e-13);
        Table bare = Tables.of("x42001" + names("wt1b", 999), "7" + weights);
        assertRefused(() -> design(bare, "x42001", Preset.SCF), "no column 'MM1'");
    }

    private static String country(String start, int replicates) {
        return start + ",10,1" + cells(80, r -> r > replicates ? "10" : "15");
    }

    @ParameterizedTest
    @CsvSource({"VEMETHODN,1,2,3,4", "vemethod,JK1,JK2,BRR,Fay"})
    void eachCountryOfPiaacHasItsOwnCoefficient(String column, String jk1, String jk2, String brr, String fay)
            throws IOException {
        Table data = Tables.of(
                "CNTRYID," + column + ",VENREPS,VEFAYFAC,SPFWT0,y" + names("SPFWT", 80),
                country("36," + jk1 + ",60,", 60),
                country("40," + jk2 + ",80,", 80),
                country("56," + brr + ",20,", 20),
                country("124," + fay + ",80,0.3", 80));
        SurveyDesign design = design(data, "SPFWT0", Preset.PIAAC);
        Table totals = Estimates.of(Statistic.TOTAL, "y")
                .withBy(List.of("CNTRYID"))
                .applyTo(data, design)
                .value()
                .estimates();
        double[] sums = {59, 80, 1, 1 / 0.49};
        for (int k = 0; k < sums.length; k++) {
            assertClose(5 * Math.sqrt(sums[k]), totals.number(k, "se"), 1e-13);
        }
        assertThat(Tables.numbers(totals, "df")).containsExactly(59, 80, 19, 79);
        assertClose(25 * (140 + 1 / 0.49), Samples.variance(data, design), 1e-13);
    }

    @Test
    void piaacNeedsOneKnownMethodForEachCountry() {
        String header = "VEMETHODN,VENREPS,SPFWT0,y" + names("SPFWT", 80);
        assertRefused(() -> design(Tables.of(header, country("4,80", 80)), "SPFWT0", Preset.PIAAC), "VEFAYFAC must");
        assertRefused(
                () -> design(Tables.of(header, country("1,80", 80), country("2,80", 80)), "SPFWT0", Preset.PIAAC),
                "only one variance formula");
    }
}
