package org.halfsample.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.halfsample.cli.job.JobFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A job gives what its commands give one by one, and refuses a fault by its line before anything is written. */
class JobsTest {
    private static final String TOP = "data: data\nweight: w\nstrata: h\npsu: i\nfay: 0.5\n";
    private static final String SAMPLE = "src/test/resources/formats/job-1/job.yaml";

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(folder.resolve("data"), Survey.rows(240, Survey::weight, Survey::value));
        Files.writeString(folder.resolve("controls"), "of,total\ny,1500.5\n");
    }

    private Run job(String text, String... more) throws IOException {
        Files.writeString(folder.resolve("job.yaml"), text);
        return Run.ofWords(
                Stream.concat(Stream.of("run", folder.resolve("job.yaml").toString()), Stream.of(more))
                        .toArray(String[]::new));
    }

    private static String steps(String... steps) {
        return Stream.of(steps).map(step -> "  - {" + step + "}\n").collect(Collectors.joining("", "steps:\n", ""));
    }

    private String call(String line) {
        return Run.of(line + " --format csv", folder).succeeded().out();
    }

    private String file(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    @Test
    void everyCommandGivesTheSameBitsAsAlone() throws IOException {
        List<String> calls = Survey.COMMANDS.stream()
                .filter(call -> !call.matches("(design|nonresponse|calibrate|trim).*"))
                .toList();
        String[] steps = IntStream.range(0, calls.size())
                .mapToObj(c -> "command: " + calls.get(c).replaceAll(" --(\\S+) (\\S+)", ", $1: '$2'") + ", output: "
                        + c + ".csv")
                .toArray(String[]::new);
        assertThat(job(TOP + steps(steps)).succeeded().err()).contains("the analyses took 1 pass.");
        for (int c = 0; c < calls.size(); c++) {
            assertEquals(call(calls.get(c) + " ~data" + Survey.DESIGN), file(c + ".csv"), calls.get(c));
        }
    }

    @Test
    void adjustmentsReachTheStepsAfterThem() throws IOException {
        Run run = job(TOP
                        + steps(
                                "name: Before, command: estimate, mean: x, output: before.csv",
                                "command: nonresponse, respondent: k, classes: y",
                                "command: calibrate, controls: controls, output: final.json",
                                "command: design",
                                "name: After, command: estimate, mean: x, where: g = 'a', output: after.csv",
                                "command: estimate, mean: x, method: taylor, output: taylor.csv",
                                "name: Again, command: estimate, mean: x, design: null, output: again.csv"))
                .succeeded();
        call("nonresponse ~data --respondent k --classes y -o ~one.json" + Survey.DESIGN);
        call("calibrate ~data --design ~one.json --controls ~controls -o ~two.json");
        assertEquals(file("two.json"), file("final.json"));
        assertEquals(call("estimate ~data --mean x" + Survey.DESIGN), file("before.csv"));
        assertEquals(file("before.csv"), file("again.csv"));
        assertEquals(call("estimate ~data --design ~two.json --mean x --where g='a'"), file("after.csv"));
        assertEquals(call("estimate ~data --design ~two.json --mean x --method taylor"), file("taylor.csv"));
        assertThat(run.out().replaceAll("\\s+", " "))
                .contains("Methods of Before, Again", "Methods of After", "for the domain in which g = 'a'.");
    }

    @Test
    void tablesShareAPassAndTheirRulesReachTheMethods() throws IOException {
        Run run = job(TOP + "columns: [g]\nflag-n: 30\n"
                        + steps(
                                "name: A, command: table, rows: y, suppress-cv: 0.3, output: a.csv",
                                "name: B, command: table, rows: [k], numeric: x"))
                .succeeded();
        assertEquals(
                call("table ~data --rows y --columns g --flag-n 30 --suppress-cv 0.3" + Survey.DESIGN), file("a.csv"));
        assertThat(run.err()).contains("took 1 pass.");
        assertThat(run.out().replaceAll("\\s+", " "))
                .contains(
                        "flagged where the unweighted base is below 30. ",
                        "suppressed where the coefficient of variation is above 30%, or unknown (A).");
    }

    @Test
    void aStepCanReadAnothersTable() throws IOException {
        job(TOP
                        + steps(
                                "name: R, command: estimate, mean: y, by: g, table: replicates",
                                "command: variance, from: R, output: variance.csv",
                                "command: matrix, strata: 7, output: matrix.csv",
                                "command: codebook, output: codebook.csv"))
                .succeeded();
        Survey.write(folder);
        assertEquals(call("variance ~replicates --design ~design"), file("variance.csv"));
        assertEquals(call("matrix --strata 7"), file("matrix.csv"));
        assertEquals(call("codebook ~data"), file("codebook.csv"));
    }

    @Test
    void aStepAddsToDefinitionsAndFiltersAndReplacesTheRest() throws IOException {
        job(TOP + "define: {z: x + 1}\nwhere: x > 1\nby: g\n"
                        + steps(
                                "command: estimate, define: v = 2*z, where: y>1, mean: [v, z], by: k, output: a.csv",
                                "command: estimate, mean: X, where: null, by: null, count: yes, output: b.csv",
                                "command: estimate, mean: x, where: null, count: false, output: c.csv"))
                .succeeded();
        String estimate = "estimate ~data" + Survey.DESIGN;
        assertEquals(
                call(estimate + " --define z=x+1 --define v=2*z --where x>1 --where y>1 --mean v,z --by k"),
                file("a.csv"));
        assertEquals(call(estimate + " --mean X --count"), file("b.csv"));
        assertEquals(call(estimate + " --mean x --by g"), file("c.csv"));
    }

    @Test
    void setReplacesAKeyAtTheTopOrInAStep() throws IOException {
        Files.writeString(folder.resolve("next"), Survey.rows(120, Survey::weight, Survey::value));
        String job = TOP + steps("name: A.1, command: estimate, mean: y, by: g, output: a.csv");
        String[] more = {"--set", "data=next", "--set", "mean=x", "--set", "mean=k", "--set", "A.1.by=null"};
        assertThat(job(job, more).succeeded().out()).contains("data=next");
        assertEquals(call("estimate ~next --mean x,k" + Survey.DESIGN), file("a.csv"));
        job(job, "--set", "wieght=w").refused("--set wieght: No step takes the key 'wieght'", "'weight'?");
        job(job, "--set", "B.by=g").refused("No step is named 'B'");
        job(job, "--set", "weight=").refused("There is no value");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            maen: y                       | line 10: The command estimate has no key 'maen'. Did you mean 'mean'?
            mean: z                       | line 10, in the step 'B': The table has no column 'z'
            confidence: high              | line 10, in the step 'B': Invalid value for option 'confidence'
            confidence: 95                | in the step 'B':
            confidence: [0.9, 0.8]        | line 10: The key 'confidence' takes one value
            subtotals: 3                  | line 10: The key 'subtotals' is a switch
            where: x >> 1                 | line 10, in the step 'B'
            weight: v                     | line 10, in the step 'B': The table has no column 'v'
            standard: nothing.csv         | line 10: There is no file
            output: no/folder.csv         | line 10: The folder of
            output: b.pdf                 | line 10, in the step 'B'
            output: a.csv                 | Two outputs would both go to
            output: data                  | is also an input
            count: false                  | line 10: The key 'count' is given twice
            by:                           | line 10: The key 'by' has no value
            by: [g                        | from line 10
            by: [[g]]                     | line 10: There is a list or a mapping where text belongs
            by: &a [*a]                   | line 10: There is a list or a mapping where text belongs
            by: [[[[[[[[g]]]]]]]]         | line 10: Lists are nested too deeply
            by: !!java.io.File g          | line 10: A job file has no tags
            from: A                       | line 10: The step 'B' cannot read another step's table
            help: true                    | line 10: The command estimate has no key 'help'
            quantile: g                   | in the step 'B':
            """)
    void aFaultIsNamedByItsLineAndNothingIsWritten(String entry, String phrase) throws IOException {
        String steps = steps("name: A, command: estimate, mean: y, output: a.csv")
                + "  - name: B\n    count: true\n    " + entry + "\n    command: estimate\n";
        Run run = job(TOP + steps, "-o", folder.resolve("report.xlsx").toString());
        run.refused(phrase);
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.map(file -> file.getFileName().toString()))
                    .containsExactlyInAnyOrder("data", "controls", "job.yaml");
        }
    }

    @Test
    void faultsOfTheWholeJobAreRefused() throws IOException {
        String one = steps("command: estimate, mean: y");
        job("").refused("line 1: The job is empty");
        job(TOP).refused("no list of steps");
        job("version: 2\n" + TOP + one).refused("line 1: The job has the version '2'");
        job(TOP + "output: a.csv\n" + one).refused("line 6: The key 'output' cannot hold for every step");
        job(TOP + steps("command: run")).refused("line 7: A step cannot have the command 'run'");
        job(TOP + steps("name: methods, command: design")).refused("line 7: The name 'methods'");
        job(TOP + steps("command: weights")).refused("line 7", "output: weights.csv");
        job(TOP + steps("command: regress")).refused("line 7", "Missing required option: 'y'");
        job(TOP + steps("command: design", "command: gvf")).refused("line 8", "from: STEP");
        job(TOP + steps("command: trim, upper: 4.5", "command: estimate, mean: y, weight: x"))
                .refused("line 8", "goes on with that of the step 'trim 1'");
        job(TOP + one + "---\n" + one).refused("line 8: This is not valid YAML");
        job(TOP + one, "--format", "csv").refused("cannot be written as CSV");
        job("#".repeat(1 << 20) + "\n").refused("more than 1 MB");
        // Read as YAML reads it, this would take the weight away.
        job(TOP + steps("command: estimate, mean: y,weight")).refused("line 7: The key 'weight' has no value");
    }

    @Test
    void aKeyAtTheTopIsIdleOnlyIfNoStepUsesIt() throws IOException {
        String top = TOP + "probabilities: 0.5\n";
        assertThat(job(top + steps("command: estimate, mean: y")).succeeded().err())
                .contains("'probabilities' has no effect");
        assertThat(job(top + steps("command: estimate, mean: y", "command: estimate, quantile: x"))
                        .succeeded()
                        .err())
                .doesNotContain("no effect");
    }

    @Test
    void checkingRunsNothing() throws IOException {
        Run run = job(TOP + steps("command: estimate, mean: y, output: a.csv"), "--check");
        assertThat(run.succeeded().err()).contains("No fault was found in 1 step");
        assertThat(folder.resolve("a.csv")).doesNotExist();
        job(TOP + steps("command: nonresponse, respondent: k, classes: z"), "--check")
                .refused("line 7", "no column 'z'");
    }

    @Test
    void aJobFromWindowsGivesTheSameTable() throws IOException {
        String job = TOP + steps("name: Größe, command: estimate, mean: y");
        String table = job(job).succeeded().out().split("Methods", 2)[0];
        for (String charset : List.of("UTF-8", "UTF-16LE")) {
            Files.write(folder.resolve("job.yaml"), ("\uFEFF" + job.replace("\n", "\r\n")).getBytes(charset));
            assertThat(Run.of("run ~job.yaml", folder).succeeded().out()).startsWith(table);
        }
    }

    @Test
    void noOptionHasTheNameOfAJobsOwnKey() {
        List<String> flags = new ArrayList<>();
        CommandSurface.commands()
                .values()
                .forEach(line -> flags.addAll(line.getCommandSpec().optionsMap().keySet()));
        assertThat(flags)
                .contains("--mean")
                .doesNotContainAnyElementsOf(
                        JobFile.OWN_KEYS.stream().map(key -> "--" + key).toList());
    }

    @Test
    void theSampleOfVersion1StillRuns() throws IOException {
        // Post-stratified, the weights are 2, 6, 3 and 9, so the mean of y is 59/20. The checksum is sha256sum's.
        assertThat(Run.of("run " + SAMPLE, folder).succeeded().out())
                .contains(
                        "A job of version 1",
                        "2.95",
                        "post-stratification",
                        "e1a245a32de94d6218e5976c051ac9b4c824ccc3b88a0964cc2a8ed2125fed3d");
        Run.of("run " + SAMPLE + " -o ~report.xlsx", folder).succeeded();
        try (ZipFile book = new ZipFile(folder.resolve("report.xlsx").toFile())) {
            byte[] sheets =
                    book.getInputStream(book.getEntry("xl/workbook.xml")).readAllBytes();
            assertThat(new String(sheets, StandardCharsets.UTF_8))
                    .containsSubsequence(
                            "\"Weighting\"", "\"Mean\"", "\"Replicates\"", "\"variance 4\"", "\"Methods\"");
        }
    }
}
