package org.halfsample.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A command that fails changes no file. {@code ProcessFaultsIT} has the failures that need a process. */
class OutputFilesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Survey.write(folder);
        Files.writeString(folder.resolve("out"), "earlier");
    }

    private Map<Path, String> files() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                contents.put(file, Files.readString(file));
            }
        }
        return contents;
    }

    private void assertRefusedWithoutChange(String line, String... phrases) throws IOException {
        Map<Path, String> before = files();
        Run.of(line, folder).refused(phrases);
        assertEquals(before, files());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            design ~data --design ~design -o ~data                                 | is also an input
            weights ~data --design ~design -o ~./data                              | is also an input
            weights ~data --design ~design -o ~out --write-coefficients ~design    | is also an input
            trim ~data --design ~design --upper 4 -o ~design                       | is also an input
            calibrate ~data --design ~design --controls ~controls -o ~controls     | is also an input
            estimate ~data --design ~design --count -o ~data                       | is also an input
            matrix --design ~design -o ~design                                     | is also an input
            variance ~replicates --design ~design -o ~replicates                   | is also an input
            gvf ~estimates -o ~estimates                                           | is also an input
            weights ~data --design ~design -o ~out --write-coefficients ~./out     | would both go to
            weights ~data --design ~design -o ~out --write-coefficients ~no/where  | folder does not exist
            estimate ~data --design ~design --count --plot ~p.png -o ~no/where     | folder does not exist
            matrix --strata 3 -o ~.                                                | cannot be written
            """)
    void aWrongPlaceChangesNothing(String line, String phrase) throws IOException {
        assertRefusedWithoutChange(line, phrase);
    }

    @Test
    void aFaultLateInTheDataChangesNothing() throws IOException {
        Files.writeString(folder.resolve("data"), Survey.rows(240, Survey::weight, Survey::value) + "1,3,1,1,1,a,1");
        assertRefusedWithoutChange("weights ~data --design ~design -o ~out", "PSU 3 of stratum 1");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anInputIsKnownUnderItsOtherNames() throws IOException {
        Files.createSymbolicLink(folder.resolve("soft"), folder.resolve("data"));
        Files.createLink(folder.resolve("hard"), folder.resolve("data"));
        for (String link : List.of("soft", "hard")) {
            assertRefusedWithoutChange("weights ~data --design ~design -o ~" + link, "is also an input");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedFileKeepsItsPermissionsAndTheLinksToIt() throws IOException {
        Files.setPosixFilePermissions(folder.resolve("out"), PosixFilePermissions.fromString("rw-------"));
        Files.createSymbolicLink(folder.resolve("link"), folder.resolve("out"));
        Run.of("matrix --strata 3 -o ~link", folder).succeeded();
        assertThat(folder.resolve("link")).isSymbolicLink();
        assertThat(folder.resolve("out")).content().startsWith("1,2,3\n");
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("out"))));
    }

    @ParameterizedTest
    @CsvSource({"estimate ~data --count", "trim ~data --upper 4", "variance ~replicates", "matrix"})
    void aDamagedOrNewerDesignIsRefusedByName(String command) throws IOException {
        String sound = Files.readString(folder.resolve("design"));
        Map<String, String> damages = Map.of(
                "",
                "no Halfsample design",
                sound.substring(0, sound.length() / 2),
                "cut short",
                sound + sound,
                "not valid JSON",
                "[".repeat(100_000),
                "not valid JSON",
                "\0".repeat(4096),
                "not valid JSON",
                sound.replace("\"rows\" : 240", "\"rows\" : \"many\""),
                "'rows' is no whole number",
                sound.replace("\"rows\" : 240", "\"rows\" : 240, \"rows\" : 24"),
                "not valid JSON",
                sound.replace("\"version\" : 2", "\"version\" : 99"),
                "format version 99");
        for (Map.Entry<String, String> damage : damages.entrySet()) {
            Files.writeString(folder.resolve("damaged"), damage.getKey());
            assertRefusedWithoutChange(command + " --design ~damaged -o ~out", "damaged: ", damage.getValue());
        }
    }
}
