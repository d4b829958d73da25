package org.halfsample.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TemplatesTest {
    /** KNIME takes a workflow with a later version or build stamp than its own for that of a future version. */
    @Test
    void everyTemplateAndTheComponentNameTheFirstKnimeOfTheirSeries() throws IOException {
        try (Stream<Path> files = Files.walk(KnimeRun.TEMPLATES)) {
            List<Path> saved =
                    files.filter(path -> path.toString().endsWith(".knime")).toList();
            assertThat(saved)
                    .hasSizeGreaterThan(
                            KnimeRun.allRecipesIn(KnimeRun.TEMPLATES).size());
            for (Path file : saved) {
                assertThat(Files.readString(file))
                        .as(file.toString())
                        .contains("<entry key=\"created_by\" type=\"xstring\" value=\"5.8.0\"/>");
            }
        }
    }

    /** KNIME offers to install a missing node only if the workflow names the feature that has it. */
    @Test
    void eachOfOurNodesNamesItsFeature() throws IOException {
        String feature = Files.readString(Path.of("src/build/site/feature.xml"))
                .replaceFirst("(?s).*<feature id=\"([^\"]+)\".*", "$1");
        List<String> ours = new ArrayList<>();
        try (Stream<Path> files = Files.walk(KnimeRun.TEMPLATES)) {
            for (Path file : files.filter(path -> path.endsWith("settings.xml")).toList()) {
                ours.add(Files.readString(file));
            }
        }
        ours.removeIf(settings -> !settings.contains("value=\"org.halfsample.knime."));
        assertThat(ours)
                .isNotEmpty()
                .allSatisfy(settings -> assertThat(settings)
                        .contains("\"node-feature-symbolic-name\" type=\"xstring\" value=\"" + feature
                                + ".feature.group\""));
    }
}
