package org.halfsample.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The stored samples are complete. WorkflowsIT loads and continues them. */
class StoredWorkflowsTest {
    private static final int NODES_OF_THE_FIRST_RELEASE = 22;

    @Test
    void everyNodeOfTheFirstReleaseIsKeptExecuted() throws IOException {
        assertThat(executedFactories(1, "format-1", "format-1-analyses")).hasSize(NODES_OF_THE_FIRST_RELEASE);
    }

    @Test
    void theSecondVersionOfTheSettingsHasASample() throws IOException {
        assertThat(executedFactories(2, "format-2"))
                .contains("org.halfsample.knime.calibrate.CalibrateWeightsNodeFactory");
    }

    private static List<String> executedFactories(int version, String... samples) throws IOException {
        List<String> nodes = new ArrayList<>();
        for (String sample : samples) {
            try (FileSystem zip = FileSystems.newFileSystem(KnimeRun.WORKFLOWS.resolve(sample + ".knwf"));
                    Stream<Path> files = Files.walk(zip.getPath(sample))) {
                for (Path file :
                        files.filter(path -> path.endsWith("settings.xml")).toList()) {
                    nodes.add(Files.readString(file));
                }
            }
        }
        return nodes.stream()
                .filter(node -> node.contains("\"settingsVersion\" type=\"xint\" value=\"" + version + "\""))
                .filter(node -> node.contains("\"state\" type=\"xstring\" value=\"EXECUTED\""))
                .map(node -> node.replaceFirst("(?s).*\"factory\" type=\"xstring\" value=\"([^\"]+)\".*", "$1"))
                .distinct()
                .toList();
    }
}
