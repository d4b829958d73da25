package org.halfsample.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each command makes of infinite values, weights that are all 0, a single row and a column without values. */
class OddDataTest {
    private static final String COMMANDS = "org.halfsample.cli.Survey#COMMANDS";

    @TempDir
    Path folder;

    @BeforeEach
    void writeSoundFiles() throws IOException {
        Survey.write(folder);
    }

    private Run run(String command, int rows, IntFunction<String> weight, IntFunction<String> value)
            throws IOException {
        Files.writeString(folder.resolve("odd"), Survey.rows(rows, weight, value));
        return Run.of(command + " ~odd --format csv" + (command.contains("--design") ? "" : Survey.DESIGN), folder);
    }

    /** The outcome is "Error: phrase", or the first row's column=value and perhaps "; phrase of a warning". */
    private static void assertOutcome(String expected, Run run) {
        if (expected.startsWith("Error: ")) {
            run.refused(expected.substring("Error: ".length()));
            return;
        }
        String[] parts = expected.split("; ");
        NamedCsvRecord first = CsvReader.builder()
                .ofNamedCsvRecord(run.succeeded().out())
                .iterator()
                .next();
        for (String cell : parts[0].split(" ")) {
            assertEquals(cell, cell.split("=")[0] + "=" + first.getField(cell.split("=")[0]), run.out());
        }
        if (parts.length > 1) {
            assertThat(run.err()).contains("Warning: ", parts[1]);
        }
    }

    @ParameterizedTest
    @FieldSource(COMMANDS)
    void unusableWeightsAreRefused(String command) throws IOException {
        run(command, 240, row -> row == 3 ? "Inf" : "1", Survey::value).refused("'w' holds an infinite", "line 5");
        run(command, 240, row -> "", Survey::value).refused("'w') is missing in line 2");
        run(command, 240, row -> "0", Survey::value).refused("'w' are all 0");
    }

    @ParameterizedTest
    @FieldSource(COMMANDS)
    void aSingleRowMakesNoDesign(String command) throws IOException {
        run(command, 1, Survey::weight, Survey::value).refused("only one PSU");
    }

    /** An infinite value is refused as a number, and is a category like any other. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            weights                                 | y=Inf
            nonresponse --respondent y              | Error: is Inf, which has no meaning
            calibrate --controls ~controls          | Error: infinite value in line 2
            trim --upper 9 --classes y              | y=Inf
            estimate --mean y                       | Error: infinite value in line 2
            estimate --quantile y                   | Error: infinite value in line 2
            estimate --ratio x/y                    | Error: infinite value in line 2
            estimate --proportion y                 | level=Inf estimate=1
            regress --y x --x y                     | Error: infinite value in line 2
            regress --y y --x x --family poisson    | Error: infinite value in line 2
            correlate --variables x,y               | Error: infinite value in line 2
            mca --y y --x g                         | Error: infinite value in line 2
            crosstab --rows g --columns y           | y=Inf
            catmodel --factors g,y                  | Error: only one category
            """)
    void infiniteValues(String command, String outcome) throws IOException {
        assertOutcome(outcome, run(command, 240, Survey::weight, row -> "Inf"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            design --fpc y                          | Error: no value in stratum 1
            weights                                 | y=NA final_weight=1
            nonresponse --respondent y              | Error: is missing in line 2
            calibrate --controls ~controls          | Error: is missing in line 2
            trim --upper 4 --classes y              | Error: is missing in line 2
            estimate --total y                      | estimate= se= n=0; is missing
            estimate --mean y                       | estimate= se= n=0; is missing
            estimate --quantile y                   | estimate= se= n=0; missing
            estimate --proportion y                 | estimate= se= n=0; is missing
            estimate --count --by y                 | y= estimate=720
            regress --y y --x x                     | Error: No row has a weight and all
            regress --y k --x y --family logistic   | Error: No row has a weight and all
            correlate --variables x,y               | estimate= se= n=0; is missing
            mca --y y --x g                         | Error: No row has a weight
            crosstab --rows g --columns y           | Error: No row has a weight and a value
            catmodel --factors g,y                  | Error: No row has a weight and a value
            """)
    void aColumnWithoutValues(String command, String outcome) throws IOException {
        assertOutcome(outcome, run(command, 240, Survey::weight, row -> "NA"));
    }

    /** Under the whole sample's design, one row is a domain, and rows without a weight are none. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            weights                          | final_weight=2                        | final_weight=0; sum to 0
            nonresponse --respondent k       | Error: no respondent                  | Error: No row
            calibrate --controls ~controls   | total_wanted=1500.5; fewer rows       | Error: No row
            trim --upper 4                   | total_after=2; fewer rows             | Error: No row
            estimate --total y               | estimate=6 se=6                       | Error: No row
            estimate --mean y                | estimate=3 se=; lie in one PSU        | Error: No row
            estimate --sd y                  | estimate= se=; is missing             | Error: No row
            regress --y y --x x              | estimate=3; collinear                 | Error: No row
            regress --y k --family logistic  | Error: never varies                   | Error: No row
            correlate --variables x,y        | estimate= se=; is missing             | Error: No row
            mca --y y --x g                  | estimate=3; The response is constant  | Error: No row
            crosstab --rows g --columns y    | n=1; at least 2 rows                  | Error: No row
            catmodel --factors g,y           | Error: only one category              | Error: No row
            """)
    void aSingleRowAndZeroWeightsUnderASavedDesign(String command, String single, String zero) throws IOException {
        assertOutcome(single, run(command + " --design ~design", 1, row -> "2", row -> "3"));
        assertOutcome(zero, run(command + " --design ~design", 240, row -> "0", Survey::value));
    }

    @ParameterizedTest
    @CsvSource({"variance,estimate= se=; is missing", "diagnose,estimate= se=", "signtest,halves=0 p_value=; undefined"
    })
    void oddReplicateEstimates(String command, String whenMissing) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve("replicates"));
        String sound = String.join("\n", lines);
        String values = "(?m),[\\d.]+$";
        replicates(command, sound.replaceAll(values, ",Inf")).refused("infinite value in line 2");
        replicates(command, lines.get(0) + "\n" + lines.get(1)).refused("lacks replicates 1, 2");
        assertOutcome(whenMissing, replicates(command, sound.replaceAll(values, ",")));
        assertOutcome("estimate=0", replicates(command, sound.replaceAll(values, ",0")));
    }

    private Run replicates(String command, String table) throws IOException {
        Files.writeString(folder.resolve("odd"), table);
        return Run.of(command + " ~odd --design ~design --format csv", folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Inf,4 2,9 | Error: infinite value in line 2
            ,4 ,9     | Error: too few
            0,4 0,9   | Error: too few
            1,1       | estimates=1 a=1
            """)
    void oddEstimatesToSmooth(String rows, String outcome) throws IOException {
        Files.writeString(folder.resolve("odd"), "se,n\n" + rows.replace(' ', '\n'));
        assertOutcome(outcome, Run.of("gvf ~odd --format csv", folder));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--total y", "--mean y"})
    void aVarianceBeyondTheRangeOfNumbersIsRefused(String statistic) throws IOException {
        run("estimate " + statistic, 240, Survey::weight, row -> Survey.value(row) + "e200")
                .refused("too large", "Rescale");
    }

    @Test
    void aMatrixOfInfiniteOrMissingSignsIsRefused() throws IOException {
        for (String sign : List.of("Inf", "NA")) {
            Files.writeString(folder.resolve("matrix"), "1,2\n1," + sign + "\n");
            Run.of("design ~data --matrix ~matrix" + Survey.DESIGN, folder).refused("no sign", "line 2");
        }
    }
}
