package org.halfsample.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class TemplatesTest {
    /** KNIME compares build stamps too, and takes a workflow with a later one for that of a future version. */
    @Test
    void aTemplateNamesItsKnimeWithoutABuildStamp() throws IOException {
        List<String> templates = KnimeRun.allRecipesIn(KnimeRun.TEMPLATES);
        assertThat(templates).isNotEmpty();
        for (String template : templates) {
            assertThat(Files.readString(KnimeRun.TEMPLATES.resolve(template).resolve("workflow.knime")))
                    .as(template)
                    .contains("<entry key=\"created_by\" type=\"xstring\" value=\"5.8.2\"/>");
        }
    }
}
