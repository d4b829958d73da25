package org.halfsample.probe;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;

/** Spoils the stored designs of an executed workflow, and records what KNIME says on loading it. */
final class Damage {
    private Damage() {}

    static ObjectNode report(Workspace workspace, String name, JsonNode damage) throws Exception {
        WorkflowManager flow = workspace.load(name).getWorkflowManager();
        flow.executeAllAndWaitUntilDone();
        workspace.saveAndClose(flow, name);
        for (Path file : files(workspace.folder(name), damage.get("file").asText())) {
            spoil(file, damage);
        }
        WorkflowLoadResult result = workspace.load(name);
        flow = result.getWorkflowManager();
        ObjectNode report =
                Probe.JSON.createObjectNode().put("problem", result.getFilteredError("", LoadResultEntryType.Warning));
        report.set("loaded", WorkflowRun.nodes(flow));
        flow.executeAllAndWaitUntilDone();
        report.set("executed", WorkflowRun.nodes(flow));
        flow.resetAndConfigureAll();
        workspace.saveAndClose(flow, name);
        return report;
    }

    /** The flow variables' port 0 has files of the same names. */
    private static List<Path> files(Path folder, String name) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.endsWith(name) && file.toString().contains("port_1"))
                    .toList();
        }
    }

    /** Replaces text in an entry of the zip file, or else cuts the file down to some bytes. */
    private static void spoil(Path file, JsonNode damage) throws IOException {
        if (damage.has("keepBytes")) {
            Files.write(
                    file,
                    Arrays.copyOf(
                            Files.readAllBytes(file), damage.get("keepBytes").asInt()));
            return;
        }
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Path entry = zip.getPath(damage.get("entry").asText());
            if (!Files.exists(entry)) {
                return;
            }
            Files.writeString(
                    entry,
                    Files.readString(entry)
                            .replaceFirst(
                                    damage.get("replace").asText(),
                                    damage.get("with").asText()));
        }
    }
}
