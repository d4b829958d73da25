package org.halfsample.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertWarns;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.IntFunction;
import org.halfsample.replicate.WeightExport;
import org.halfsample.table.Outcome;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Ordinary mistakes in making a design are named, and correct designs pass in silence. */
class DesignWarningsTest {
    private static final Table DATA = Samples.random(1, 15, 2, 2, 4);
    private static final double[][] FAY = Samples.weights(DATA, Samples.fay(DATA));

    /** The data with a copy of the weight, and so many of Fay's replicates, used again and again. */
    private static Table wide(String weight, int replicates, IntFunction<String> names) {
        Table wide = Tables.with(DATA, weight, row -> FAY[row][0]);
        for (int r = 1; r <= replicates; r++) {
            int replicate = 1 + (r - 1) % 16;
            wide = Tables.with(wide, names.apply(r), row -> FAY[row][replicate]);
        }
        return wide;
    }

    private static Outcome<SurveyDesign> supplied(Table data) {
        return SuppliedWeights.of("full")
                .withPrefix("rw")
                .withMethod(Method.FAY)
                .withFay(0.5)
                .applyTo(data);
    }

    @ParameterizedTest
    @CsvSource({"2,BRR", "3,FAY"})
    void faysMethodStandsInOnlyForNegativeWeights(int psus, Method expected) {
        Table data = Samples.random(1, 5, psus, psus, 3);
        SurveyDesign sample = Samples.CLUSTERED.applyTo(data).value();
        Outcome<SurveyDesign> chosen = Replication.halfSamples().applyTo(sample);
        assertArrayEquals(
                Samples.weights(data, Replication.of(expected).applyTo(sample).value()),
                Samples.weights(data, chosen.value()));
        assertEquals(psus - 2, chosen.warnings().size());
        assertThat(chosen.warnings()).allMatch(warning -> warning.startsWith("Fay's method with a coefficient of 0.5"));
        assertThat(Replication.of(Method.BRR).applyTo(sample).warnings())
                .hasSize(psus - 2)
                .allMatch(warning -> warning.contains("can be far too large"));
    }

    @ParameterizedTest
    @CsvSource({"0,is 0 in every row", "0.5,sums to", "100,sums to"})
    void anOddColumnIsNamed(double factor, String finding) {
        Table data = Tables.with(wide("full", 15, r -> "rw" + r), "rw16", row -> factor * FAY[row][16]);
        assertWarns(supplied(data), "column 'rw16' " + finding);
    }

    @ParameterizedTest
    @EnumSource(value = Method.class, names = "JK1", mode = EnumSource.Mode.EXCLUDE)
    void noSchemeHasOddColumnsEvenInAFewStrata(Method method) {
        SurveyDesign design = Samples.design(DATA, Samples.CLUSTERED, Replication.of(method));
        Table wide = Samples.withColumns(DATA, design);
        SuppliedWeights weights = SuppliedWeights.of("full")
                .withPrefix("rep")
                .withMethod(method)
                .withCoefficients(WeightExport.of("rep").coefficients(design));
        for (int strata : new int[] {2, 5, 15}) {
            assertThat(weights.applyTo(Tables.filter(wide, row -> wide.number(row, "h") <= strata))
                            .warnings())
                    .noneMatch(warning -> warning.startsWith("Replicate column"));
        }
    }

    @Test
    void letterCaseDropsNoColumnButKeepsTwoSetsApart() {
        assertEquals(
                16,
                supplied(wide("full", 16, r -> (r == 16 ? "RW" : "rw") + r))
                        .value()
                        .replicates());
        Table two = wide("full", 36, r -> r <= 16 ? "rw" + r : "RW" + (r - 16));
        assertEquals(16, supplied(two).value().replicates());
    }

    @ParameterizedTest
    @CsvSource({
        "PWGTP,pwgtp,80,preset 'acs'",
        "W_FSTUWT,W_FSTURWT,80,preset 'pisa'",
        "NWEIGHT,NWEIGHT,60,preset 'recs'",
        "MARSUPWT,PWWGT,160,preset 'cps-asec'",
        "final,final,80,method or preset",
        "final,brr_,16,method or preset"
    })
    void ignoredReplicatesAreNamed(String weight, String prefix, int count, String remedy) {
        Table data = wide(weight, count, r -> prefix + r);
        assertWarns(Sampling.of(weight).applyTo(data), "'" + prefix + "1' to '" + prefix + count + "'", remedy);
    }

    @Test
    void otherNumberedColumnsAndFilesWithPsusAreLeftAlone() {
        assertThat(Samples.CLUSTERED.applyTo(wide("full", 16, r -> "rw" + r)).warnings())
                .isEmpty();
        Table visits = DATA;
        for (int visit = 1; visit <= 12; visit++) {
            visits = Tables.with(visits, "weight" + visit, row -> DATA.number(row, "x"));
        }
        assertThat(Sampling.of("w").applyTo(visits).warnings()).isEmpty();
    }

    @Test
    void strataAndPsusThatDifferInCaseOrSpacesAreNamed() {
        assertWarns(
                Samples.CLUSTERED.applyTo(Tables.of("h,psu,w", "N,a,1", "N,b,1", "N,B,1", "n ,1,1", "n ,2,1")),
                "'N' and 'n '. They count as different strata",
                "'B' and 'b'. They count as different PSUs");
        assertThat(Samples.CLUSTERED
                        .applyTo(Tables.of("h,psu,w", "1,a,1", "1,b,1", "2,A,1", "2,B,1"))
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"false,weights,hold replicate weights", "true,multipliers,hold multipliers"})
    void anExportSaysWhatItHolds(boolean multipliers, String kind, String phrase) {
        WeightExport export = WeightExport.of("r").withMultipliers(multipliers);
        SurveyDesign design = Samples.fay(DATA);
        assertThat(export.description(design)).contains("'r1' to 'r16' " + phrase);
        assertThat(Tables.texts(export.coefficients(design), "holds")).containsOnly(kind);
    }
}
