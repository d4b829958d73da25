package org.halfsample.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    private static final String DESIGN = " --weight w --strata h --psu i";
    private static final String CLEAN = "h,i,w,y,g\n1,1,2,10,a\n1,2,3,20,a\n2,1,4,30,b\n2,2,5,,b\n";

    @TempDir
    Path folder;

    private Run run(String line) {
        return Run.of(line, folder);
    }

    private Run total(String csv) throws IOException {
        Files.writeString(folder.resolve("data.csv"), csv);
        return run("estimate ~data.csv --total y --format csv" + DESIGN);
    }

    private static void assertFails(Run run, int status, String... phrases) {
        assertEquals(status, run.status(), run.err());
        assertThat(run.err()).contains(phrases).doesNotContain("\tat ");
        assertEquals("", run.out());
    }

    @Test
    void aTotalHasTheVarianceOfThePairedDifferences() throws IOException {
        String[] cells = total(CLEAN).succeeded().out().lines().toList().get(1).split(",");
        assertEquals("200", cells[3]);
        assertClose(Math.hypot(60 - 20, 120), Double.parseDouble(cells[4]), 1e-15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ten", "10d", "0x10", "1-2", "1e", "-"})
    void textInANumericColumnIsNamedWithItsLine(String value) throws IOException {
        assertFails(
                total(CLEAN.replace("\n2,1,4,30", "\n\n2,1,4," + value)), 1, "Column 'y' holds the text", "line 5 of");
    }

    @Test
    void brokenFilesAreNamed() throws IOException {
        assertFails(total(""), 1, "is empty");
        assertFails(total("h,i,w,y\n"), 1, "no rows");
        assertFails(total(CLEAN + "2,2"), 1, "line 6", "2 fields");
        assertFails(total(CLEAN.replace(",g", ",y")), 1, "More than one column is named 'y'");
        assertFails(total(CLEAN.replace("30", "Inf")), 1, "infinite", "line 4");
        assertFails(run("estimate ~absent.csv --count" + DESIGN), 1, "There is no file", "absent.csv");
    }

    @Test
    void wrongUsageSaysWhatToDo() throws IOException {
        total(CLEAN);
        assertFails(run("estimat"), 2, "Did you mean estimate");
        assertFails(run("estimate ~data.csv --count --method bbr" + DESIGN), 2, "'bbr' is none of brr, fay");
        assertFails(run("estimate ~data.csv" + DESIGN), 1, "Nothing is asked for");
        assertFails(run("estimate ~data.csv --count --replicate-weights r"), 1, "--weight");
        assertFails(run("estimate ~data.csv --count --method jkn --fay 0.3" + DESIGN), 1, "does not apply");
        assertFails(run("estimate ~data.csv --count --design ~d.json --weight w"), 1, "other design options");
        assertFails(run("estimate ~data.csv --count --design ~data.csv"), 1, "not valid JSON");
        assertFails(run("estimate ~data.csv --count --preset acs" + DESIGN), 1, "both for replicate weights");
        assertFails(run("matrix"), 1, "--strata N");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "design",
                "matrix",
                "nonresponse",
                "calibrate",
                "trim",
                "weighting",
                "weights",
                "estimate",
                "regress",
                "survival",
                "correlate",
                "mca",
                "predict",
                "variance",
                "crosstab",
                "catmodel",
                "diagnose",
                "signtest",
                "methods",
                "run",
                "gvf"
            })
    void everyCommandIsListedAndHasHelp(String command) {
        assertThat(run("--help").succeeded().out()).contains("\n  " + command + " ");
        assertThat(run(command + " --help").succeeded().out())
                .startsWith("Usage: halfsample " + command)
                .contains("--format");
    }

    @Test
    void aPrintedMatrixIsTheOneThatTheDesignUses() {
        String design = " @sample.csv --weight w --strata block --psu cluster";
        run("design" + design + " -o ~design.json").succeeded();
        run("matrix --design ~design.json -o ~matrix.csv").succeeded();
        assertEquals(
                run("estimate" + design + " --mean y --format csv").succeeded().out(),
                run("estimate" + design + " --mean y --format csv --matrix ~matrix.csv")
                        .succeeded()
                        .out());
    }

    @Test
    void exportedWeightsKeepTheDataAndGiveTheSameErrors() throws IOException {
        total(CLEAN.replace(",a\n1", ",\"NA\"\n1").replace("5,,b", "5,NA,\"b,\"\"c\""));
        run("weights ~data.csv -o ~wide.csv --write-coefficients ~c.csv --fay 0.25" + DESIGN)
                .succeeded();
        assertThat(Files.readString(folder.resolve("wide.csv")))
                .contains("1,1,2,10,\"NA\",2,3.5,", "2,2,5,NA,\"b,\"\"c\",5,1.25,");
        assertEquals(
                run("estimate ~data.csv --total y --by g --format csv --fay 0.25" + DESIGN)
                        .succeeded()
                        .out(),
                run("estimate ~wide.csv --total y --by g --format csv --weight final_weight --replicate-weights"
                                + " repwt --coefficients ~c.csv --df 2")
                        .succeeded()
                        .out());
    }

    @Test
    void jsonHasNumbersTextAndNulls() throws IOException {
        total(CLEAN);
        JsonNode rows = new ObjectMapper()
                .readTree(run("estimate ~data.csv --total y --by g --format json" + DESIGN)
                        .succeeded()
                        .out());
        assertEquals("b", rows.get(1).get("g").textValue());
        assertEquals(120, rows.get(1).get("estimate").doubleValue());
        assertTrue(rows.get(1).get("level").isNull());
    }
}
