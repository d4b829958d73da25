package org.halfsample.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The methods text. R ran its statements in src/test/r/methods.R; Stata has run none of its own. */
class MethodsTest {
    private static final String DATA = " @../methods/sample.csv ";
    private static final String TAYLOR = "--method taylor --weight w --strata stratum ";

    @TempDir
    Path folder;

    private String out(String line) {
        return Run.of(line, folder).succeeded().out();
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/methods/cases.txt", delimiter = '|', numLinesToSkip = 1)
    void theStatementsGiveOurStandardErrorsInR(
            String name, String options, double total, double totalSe, double mean, double meanSe) throws IOException {
        String[] parts = options.replace("totals.csv", "@../methods/totals.csv").split(" then ", -1);
        String design = parts[0];
        if (parts.length > 1) {
            out(parts[1] + DATA + design + " -o ~design.json");
            design = "--design ~design.json";
        }
        assertEquals(
                Files.readString(Run.REFERENCE.resolve("../methods/" + name + ".R")),
                out("methods" + DATA + design + " --only r"));
        requireAgreement("estimate" + DATA + design + " --total y", total, totalSe);
        requireAgreement("estimate" + DATA + design + " --mean y", mean, meanSe);
    }

    private void requireAgreement(String call, double estimate, double se) {
        List<List<String>> rows = out(call + " --format csv")
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        assertThat(Double.parseDouble(rows.get(1).get(rows.get(0).indexOf("estimate"))))
                .isCloseTo(estimate, withinPercentage(1e-7));
        assertThat(Double.parseDouble(rows.get(1).get(rows.get(0).indexOf("se"))))
                .isCloseTo(se, withinPercentage(1e-7));
    }

    @Test
    void aStoredDesignKeepsEachAdjustmentsFigures() throws IOException {
        String sample = "src/test/resources/formats/job-1/";
        out("calibrate " + sample + "sample.csv --weight w --strata stratum --psu psu --method taylor --controls "
                + sample + "totals.csv -o ~design.json");
        String version = Files.readString(Path.of("pom.xml")).split("</?version>", 3)[1];
        // The weights 1, 3, 1, 3 become 2, 6, 3, 9. Kish's effect is 4 * 20 / 8², and then 4 * 130 / 20².
        for (String design : List.of("~design.json", "src/test/resources/formats/design-2/figures.json")) {
            assertThat(out("methods --only paragraph --design " + design))
                    .startsWith(
                            "The sample has 4 records in 4 primary sampling units (PSUs, from 'psu') within 2 strata")
                    .contains(
                            "weighted by 'w', which sums to 8.",
                            "adjusted by post-stratification to sex.",
                            "ranged from 2.000 to 3.000, the sum of the weights went from 8 to 20,",
                            "went from 1.250 to 1.300.",
                            "Taylor linearisation",
                            "2 degrees of freedom")
                    .endsWith("Halfsample " + version + ".\n");
        }
    }

    @Test
    void anOlderDesignIsDescribedWithoutFigures() {
        assertThat(out("methods --only paragraph --design src/test/resources/formats/design-1/chain-generated.json"))
                .contains("They were then adjusted by", "repeated in every replicate")
                .doesNotContain("Kish");
    }

    @Test
    void stataIsToldTheSameDesign() {
        String stata = "methods" + DATA + "--only stata ";
        assertThat(out(stata + TAYLOR + "--psu lone --single-psu center"))
                .contains("svyset lone [pweight=w], strata(stratum) vce(linearized) singleunit(centered)");
        assertThat(out(stata + TAYLOR + "--psu psu --fpc psus --second-stage unit --second-stage-fpc units"))
                .containsSubsequence("fpc(psus)", "dof(12)", "|| unit, fpc(units)");
        assertThat(out(stata + TAYLOR + "--psu lone --single-psu collapse"))
                .contains("replace hs_stratum = 5 if stratum == 6", "group(stratum lone)");
        assertThat(out(stata + "--weight w --replicate-weights rw --method brr"))
                .contains("forvalues r = 1/8", "multiplier(0.125)", "dof(7)", "mse");
        assertThat(out(stata + "--method taylor --weight odd`name"))
                .contains("not Stata names", "svyset _n [pweight=odd_name]");
    }

    @Test
    void whatCannotBeDeclaredIsNotPassedOffAsAPlainDesign() {
        out("calibrate" + DATA + TAYLOR + "--psu psu --controls @../methods/totals.csv -o ~design.json");
        for (String design : List.of("--design ~design.json", TAYLOR + "--psu psu --large-strata two-groups")) {
            assertThat(out("methods" + DATA + design + " --only r"))
                    .contains("No declaration states", "svrepdesign")
                    .doesNotContain("svydesign");
        }
        Run.of("methods", folder).refused("no design to describe");
    }
}
