package org.halfsample.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.halfsample.release.JavaSurface;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows docs/java.md as a user would, with the artifacts that Maven installs. */
class LibraryIT {
    private static final String INSTALLED = "org/halfsample/halfsample/%1$s/halfsample-%1$s".formatted(Build.VERSION);

    private static OutsideProject project;

    @BeforeAll
    static void buildAnOutsideProject(@TempDir Path folder) throws IOException, InterruptedException {
        project = OutsideProject.build(folder, block("xml"), block("java"));
        Files.copy(
                Build.CHECKOUT.resolve("examples/nhanes.csv"),
                Files.createDirectory(folder.resolve("examples")).resolve("nhanes.csv"));
    }

    /** The page's first fenced block of this kind. */
    private static String block(String kind) throws IOException {
        Matcher block = Pattern.compile("```" + kind + "\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Build.CHECKOUT.resolve("docs/java.md")));
        assertThat(block.find()).as(kind).isTrue();
        return block.group(1);
    }

    private static Path installed(String ending) {
        return Build.TEST_REPOSITORY.resolve(INSTALLED + ending);
    }

    private static String java(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Run.JAVA, "-cp", Build.RUNNABLE_JAR.toString()));
        command.addAll(List.of(arguments));
        Run run = Run.of(new ProcessBuilder(command).directory(project.folder().toFile()));
        assertThat(run.status()).as("%s", run).isZero();
        return run.out();
    }

    @Test
    void theManualsProgramPrintsWhatThePageShowsAndWritesWhatTheCommandDoes() throws IOException, InterruptedException {
        Run run = project.run("Example");

        assertThat(run.out()).isEqualToNormalizingNewlines(block("text"));
        assertThat(run.err()).isEmpty();
        assertThat(project.folder().resolve("means.csv"))
                .hasContent(java(("org.halfsample.cli.Main estimate examples/nhanes.csv --weight WTMEC2YR --strata"
                                + " SDMVSTRA --psu SDMVPSU --method fay --mean HI_CHOL --by race --format csv")
                        .split(" ")));
    }

    @Test
    void theRunnableJarServesAsALibraryToo() throws IOException, InterruptedException {
        Files.writeString(project.folder().resolve("Example.java"), block("java"));

        assertThat(java("Example.java")).isEqualToNormalizingNewlines(block("text"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            src/test/resources/workbooks/totals.xlsx | CSV  | ,34000
            examples/survey.sav                      | JSON | "stratum" : 1
            """)
    void thePomBringsTheLibrariesOfEveryFormat(String file, String format, String expected)
            throws IOException, InterruptedException {
        project.run("Convert", Build.CHECKOUT.resolve(file).toString(), format, format);

        assertThat(project.folder().resolve(format)).content(UTF_8).contains(expected);
    }

    @Test
    void thePomBringsNothingOfTheCommandLineOrTheTests() {
        assertThat(project.libraries().get(0)).isEqualTo(installed(".jar"));
        assertThat(project.libraries())
                .map(jar -> jar.getFileName().toString())
                .anyMatch(name -> name.startsWith("commons-math3"))
                .noneMatch(name -> name.matches("(picocli|snakeyaml|junit|jqwik|assertj|archunit|asm|jmh).*"));
    }

    @Test
    void theJarHoldsTheEngineAndNothingElse() throws IOException {
        List<String> expected = new ArrayList<>(Contents.namesBelow(Build.CLASSES, "org/halfsample"));
        expected.removeIf(name -> name.matches("org/halfsample/(cli|knime)/.*"));
        expected.add("META-INF/MANIFEST.MF");

        assertThat(Contents.ofArchive(installed(".jar")).keySet()).containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void sourcesAndJavadocComeWithIt() throws IOException {
        assertThat(Contents.ofArchive(installed("-sources.jar")).keySet())
                .contains("org/halfsample/table/Table.java", "org/halfsample/file/csv/CsvFile.java")
                .noneMatch(name -> name.matches(".*/(cli|knime)/.*|plugin\\.xml"));
        assertThat(Contents.ofArchive(installed("-javadoc.jar")).keySet())
                .contains("org.halfsample/org/halfsample/table/Table.html")
                .containsAll(JavaSurface.packages().stream()
                        .map(name -> "org.halfsample/" + name.replace('.', '/') + "/package-summary.html")
                        .toList())
                .noneMatch(name -> name.matches(".*/(cli|knime|csv)/.*"));
    }
}
