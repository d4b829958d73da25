package org.halfsample.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.LINUX;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.halfsample.plot.Picture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The option --plot, in a process of its own, since Java sets up its fonts and its display only once. */
class PlotIT {
    private static final String DESIGN = " nhanes.csv --strata SDMVSTRA --psu SDMVPSU --weight WTMEC2YR --method jkn ";
    private static final String MEANS = "estimate" + DESIGN + "--mean HI_CHOL --by race";
    private static final String WITHOUT_WARNING = "estimate" + DESIGN + "--mean RIAGENDR --by race";

    @TempDir
    private Path folder;

    @BeforeEach
    void copyData() throws IOException {
        Files.copy(Build.CHECKOUT.resolve("examples/nhanes.csv"), folder.resolve("nhanes.csv"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "estimate | --mean HI_CHOL --by race --table differences | oooooo",
                "regress | --family logistic --y HI_CHOL --x race --categorical race | ooo",
                "catmodel | --response HI_CHOL --factors race | ooo",
                // With the margins: 9 counts, and 8 cell, 4 row and 4 column proportions.
                "crosstab | --rows HI_CHOL --columns RIAGENDR | ooooooooooooooooooooooooo",
                "correlate | --variables HI_CHOL,RIAGENDR | o",
                "mca | --y HI_CHOL --x RIAGENDR --splits 0 | ooooooooo"
            })
    void eachCommandDrawsTheTableThatItPrints(String command, String options, String marks)
            throws IOException, InterruptedException {
        Run run = run(command + DESIGN + options + " --plot p.png");
        assertThat(run.out()).as("%s", run).contains("ci_low");
        assertThat(marks()).isEqualTo(marks);
    }

    @Test
    void varianceDrawsToo() throws IOException, InterruptedException {
        run("design" + DESIGN + "-o design.json");
        run(MEANS + " --table replicates -o replicates.csv");
        run("variance replicates.csv --design design.json --plot p.png --plot-title Means");
        assertThat(marks()).isEqualTo("oooo");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--plot p.pdf | ends in .svg or .png",
                "--plot p.png -o ./p.png | cannot be written as png",
                "--plot p.png --table covariances | cannot be plotted",
                "--plot absent/p.png | cannot be written",
                "--plot-title Means | no plot"
            })
    void aRefusalWritesNothing(String options, String message) throws IOException, InterruptedException {
        assertRefused(run(WITHOUT_WARNING + " " + options), message);
    }

    @Test
    @EnabledOnOs(LINUX)
    void twoNamesOfOneFileAreRefused() throws IOException, InterruptedException {
        Path table = Files.writeString(folder.resolve("t.csv"), "kept");
        Files.createSymbolicLink(folder.resolve("p.png"), table);
        Run run = run(WITHOUT_WARNING + " --plot p.png -o t.csv");
        assertThat(run.status()).isNotZero();
        assertThat(run.err()).startsWith("Error: ").contains("its own file").hasLineCount(1);
        assertThat(table).hasContent("kept");
    }

    @Test
    @EnabledOnOs(LINUX)
    void withoutFontsTheMessageSaysWhatToInstall() throws IOException, InterruptedException {
        Path fonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
        ProcessBuilder process = process(WITHOUT_WARNING + " --plot p.png");
        process.environment().put("FONTCONFIG_FILE", fonts.toString());
        assertRefused(Run.of(process), "fonts-dejavu-core");
    }

    @Test
    void aCommandThatDrawsNothingLoadsNoGraphics() throws IOException, InterruptedException {
        ProcessBuilder process = process(MEANS);
        process.command().add(1, "-verbose:class");
        assertThat(Run.of(process).out())
                .contains("org.halfsample.estimate.")
                .doesNotContain("org.halfsample.plot.", "org.jfree.", "java.awt.");
    }

    private void assertRefused(Run run, String message) {
        assertThat(run.status()).isNotZero();
        assertThat(run.err()).startsWith("Error: ").contains(message).hasLineCount(1);
        assertThat(run.out()).isEmpty();
        assertThat(folder).isDirectoryNotContaining("glob:**.{png,svg}");
    }

    private String marks() throws IOException {
        return Picture.of(Files.readAllBytes(folder.resolve("p.png"))).marks();
    }

    private Run run(String arguments) throws IOException, InterruptedException {
        return Run.of(process(arguments));
    }

    /** With a home of its own, because Java keeps a list of the fonts there. */
    private ProcessBuilder process(String arguments) {
        List<String> command =
                new ArrayList<>(List.of(Run.JAVA, "-Duser.home=" + folder, "-jar", Build.RUNNABLE_JAR.toString()));
        command.addAll(List.of(arguments.split(" ")));
        return new ProcessBuilder(command).directory(folder.toFile());
    }
}
