package org.halfsample.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the cases that the scripts in src/test/r wrote. Each names the R call behind its figures. */
class ReferenceCasesTest {
    private static final Path SCRIPTS = Path.of("src/test/r");
    private static final String CASE = "source = s\nrun = r\nkeys = 1\ntolerance = 1e-9\n\nsex,se\n1,2.5\n2,3.5\n";

    static List<String> cases() throws IOException {
        return cases(SCRIPTS, Run.REFERENCE);
    }

    /** The cases in the index of each script that writes any. The folder must hold just those. */
    private static List<String> cases(Path scripts, Path reference) throws IOException {
        List<String> cases = new ArrayList<>();
        for (String script : names(scripts)) {
            if (Files.readString(scripts.resolve(script)).matches("(?s).*\\bcase\\(.*")) {
                Files.readAllLines(reference.resolve(script.replaceFirst("R$", "index")))
                        .forEach(name -> cases.add(name + ".case"));
            }
        }
        assertThat(names(reference))
                .as("the files beside the data, which must be the indexed cases; run the script that writes them")
                .filteredOn(name -> !name.matches(".*\\.(csv|index)"))
                .containsExactlyInAnyOrderElementsOf(cases);
        return cases;
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void commandsGiveTheFiguresOfR(String name, @TempDir Path folder) throws IOException {
        try {
            ReferenceCase.parse(Files.readString(Run.REFERENCE.resolve(name))).check(folder);
        } catch (AssertionError e) {
            throw new AssertionError(name + ": " + e.getMessage(), e);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,2.5 2,3.5 3,9   | the number of rows
            1,2.5 2,3.5 2,3.5 | the rows for [2]
            1,2.5             | the rows for [2]
            1,2.5 2,3.5000001 | se of [2]
            """)
    void aResultThatDiffersFails(String rows, String message) {
        ReferenceCase twoRows = ReferenceCase.parse(CASE);
        twoRows.compare("sex,se\n2,3.5\n1,2.5\n");

        assertThatThrownBy(() -> twoRows.compare("sex,se\n" + rows.replace(' ', '\n')))
                .hasMessageContaining(message);
    }

    @Test
    void aCaseWithFiguresForSomeRowsStillCountsThemAll() {
        ReferenceCase threeRows = ReferenceCase.parse("rows = 3\n" + CASE);
        threeRows.compare("sex,se\n1,2.5\n2,3.5\n3,9\n");

        assertThatThrownBy(() -> threeRows.compare("sex,se\n1,2.5\n2,3.5\n3,9\n4,9\n"))
                .hasMessageContaining("the number of rows");
    }

    @Test
    void aLineThatWouldBePassedOverFails() {
        assertThatThrownBy(() -> ReferenceCase.parse("run=trim data\n" + CASE)).hasMessageContaining("run=trim data");
    }

    @Test
    void aCaseThatWouldNotBeRunFails(@TempDir Path scripts, @TempDir Path reference) throws IOException {
        Files.writeString(scripts.resolve("means.R"), "case(name)");
        assertThatThrownBy(() -> cases(scripts, reference)).hasMessageContaining("means.index");

        Files.writeString(reference.resolve("means.index"), "lost\n");
        assertThatThrownBy(() -> cases(scripts, reference)).hasMessageContaining("lost.case");

        Files.createFile(reference.resolve("lost.case"));
        assertThat(cases(scripts, reference)).containsExactly("lost.case");

        Files.createFile(reference.resolve("stray.cas"));
        assertThatThrownBy(() -> cases(scripts, reference)).hasMessageContaining("stray.cas");
    }
}
