package org.halfsample.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every test workflow, taken by KNIME through loading, reset, execution, saving and reloading. */
@NeedsKnime
class WorkflowsIT {
    private static final String DAMAGED = "damaged-ports";

    static Stream<String> workflows() throws IOException {
        return KnimeRun.workflows().stream();
    }

    @TestFactory
    List<DynamicTest> eachNodeDoesWhatItsRecipeExpects() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String workflow : KnimeRun.workflows()) {
            for (Map.Entry<String, JsonNode> node :
                    KnimeRun.recipe(workflow).get("nodes").properties()) {
                String name = workflow + ": " + node.getKey();
                tests.add(DynamicTest.dynamicTest(name, () -> assertAll(name, nodeCase(workflow, node)::check)));
            }
        }
        return tests;
    }

    /** Called within each test, so that a workflow that crashed fails its own tests and hides no others. */
    private static NodeCase nodeCase(String workflow, Map.Entry<String, JsonNode> node)
            throws IOException, InterruptedException {
        return new NodeCase(
                node.getKey(), node.getValue().path("expect"), KnimeRun.get().workflow(workflow));
    }

    @ParameterizedTest
    @MethodSource("workflows")
    void loadsWithoutComplaintAndPassesEveryStage(String workflow) throws IOException, InterruptedException {
        JsonNode report = KnimeRun.get().workflow(workflow);
        assertThat(report.get("loadProblems")).isEmpty();
        assertThat(report.get("stages").fieldNames())
                .toIterable()
                .contains("executed", "reloaded", "reloaded and continued");
    }

    @TestFactory
    Stream<DynamicTest> storedResultsAreReadAndUsed() throws IOException {
        return workflows()
                .filter(workflow -> workflow.startsWith("format-"))
                .map(sample -> DynamicTest.dynamicTest(
                        sample,
                        () -> assertThat(KnimeRun.get()
                                        .workflow(sample)
                                        .get("stages")
                                        .fieldNames())
                                .toIterable()
                                .contains("committed", "committed and continued")));
    }

    @TestFactory
    List<DynamicTest> aDamagedOrNewerPortIsRefusedAndCanBeMadeAgain() throws IOException, InterruptedException {
        assumeTrue(KnimeRun.workflows().contains(DAMAGED));
        JsonNode recipe = KnimeRun.recipe(DAMAGED);
        JsonNode reports = KnimeRun.get().workflow(DAMAGED).get("damage");
        return recipe.get("damage").properties().stream()
                .map(damage -> DynamicTest.dynamicTest(damage.getKey(), () -> {
                    JsonNode report = reports.get(damage.getKey());
                    assertThat(report.get("problem").asText())
                            .contains(damage.getValue().get("says").asText());
                    String node = damage.getValue().path("node").asText("design");
                    assertThat(report.at("/loaded/" + node + "/executed").toString())
                            .isEqualTo("false");
                    assertThat(ExpectedTable.of(recipe.at("/nodes/mean/expect/tables/1"))
                                    .differences(report.at("/executed/mean/ports/1")))
                            .isEmpty();
                }))
                .toList();
    }

    @Test
    void everyNodeHasItsResultsChecked() throws IOException, InterruptedException {
        assumeTrue(KnimeRun.ONLY.isEmpty());
        Set<String> checked = new TreeSet<>();
        for (String workflow : KnimeRun.workflows()) {
            Dialog.items(KnimeRun.recipe(workflow).get("nodes"))
                    .filter(node -> node.path("expect").has("tables")
                            || node.path("expect").has("image")
                            || node.path("expect").has("shows")
                            || node.path("expect").has("file")
                            || node.path("expect").has("view"))
                    .forEach(node -> checked.add(node.path("type").asText()));
        }
        assertThat(Dialog.items(KnimeRun.get().catalogue().get("nodes"))
                        .map(node -> node.get("name").asText()))
                .isNotEmpty()
                .isSubsetOf(checked);
    }

    @Test
    void theBuiltTemplatesRanAndAreAnnotated() throws IOException, InterruptedException {
        for (String template : KnimeRun.recipesIn(KnimeRun.TEMPLATES)) {
            assertThat(KnimeRun.BUILT_TEMPLATES.resolve(template + ".knwf")).exists();
            assertThat(KnimeRun.get().workflow(template).get("notes").asInt())
                    .as(template)
                    .isPositive();
        }
    }

    @Test
    void theSharedComponentRan() throws IOException, InterruptedException {
        assumeTrue(
                KnimeRun.workflows().contains("component"),
                () -> "KNIME lacks " + KnimeRun.lacking("component").orElse("nothing"));
        assertThat(KnimeRun.get()
                        .workflow("component")
                        .at("/stages/executed/clustered/executed")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void theBatchExecutorRunsATemplateOnOtherData() throws IOException, InterruptedException {
        assumeTrue(KnimeRun.workflows().contains("unattended"));
        assumeTrue(
                KnimeRun.get().catalogue().get("version").asText().startsWith("5.8."),
                "Later versions have no batch executor.");
        assertThat(KnimeRun.get().workflow("unattended").path("batchStatus").asText())
                .isEqualTo("0");
        ExpectedTable written = ExpectedTable.parse(Files.readString(KnimeRun.WORKSPACE.resolve("batch.csv")));
        assertThat(ExpectedTable.of(KnimeRun.recipe("unattended").at("/batch/expect"))
                        .differences(written.asPort()))
                .isEmpty();
    }

    @Test
    void knimeReportsNoCodingProblem() throws IOException, InterruptedException {
        assertThat(KnimeRun.get().log())
                .isNotEmpty()
                .filteredOn(line -> line.matches(".*(CODING PROBLEM|ASSERT|NoClassDefFoundError).*"))
                // That thread reports on every installed node. Ours are also loaded, and checked, on the main one.
                .filteredOn(line -> !line.contains("Node Repository Initializer"))
                .isEmpty();
    }
}
