package org.halfsample.probe;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.knime.core.node.workflow.LoopEndNode;
import org.knime.core.node.workflow.LoopStartNode;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.WorkflowLoadResult;
import org.knime.filehandling.core.port.FileSystemPortObject;

/** Takes one workflow through its life, and records every node, by its label, at each stage. */
final class WorkflowRun {
    private final Workspace workspace;
    private final String name;
    private final ObjectNode report = Probe.JSON.createObjectNode();
    private final ArrayNode loadProblems = report.putArray("loadProblems");
    private final ObjectNode stages = report.putObject("stages");

    private WorkflowRun(Workspace workspace, String name) {
        this.workspace = workspace;
        this.name = name;
    }

    static ObjectNode report(Workspace workspace, String name, JsonNode recipe) throws Exception {
        if (!Files.exists(workspace.folder(name).resolve("workflow.knime"))) {
            Recipe.compose(workspace, name);
        }
        ObjectNode report = new WorkflowRun(workspace, name).run();
        for (Map.Entry<String, JsonNode> damage : recipe.path("damage").properties()) {
            report.withObjectProperty("damage").set(damage.getKey(), Damage.report(workspace, name, damage.getValue()));
        }
        if (recipe.has("batch") && Files.exists(workspace.archive(name))) {
            report.put("batchStatus", Batch.run(workspace, name, recipe.at("/batch/variables")));
        }
        return report;
    }

    private ObjectNode run() throws Exception {
        WorkflowManager flow = load();
        if (flow.getNodeContainerState().isExecuted()) {
            resume(flow, "committed");
        }
        flow.resetAndConfigureAll();
        executeReaders(flow);
        report.set("configured", nodes(flow));
        flow.executeAllAndWaitUntilDone();
        stages.set("executed", nodes(flow));
        interruptLoops(flow);
        report.put("notes", flow.getWorkflowAnnotations().size());
        workspace.saveAndClose(flow, name);

        flow = load();
        resume(flow, "reloaded");
        inspectOwnNodes(flow);
        confirmDialogs(flow);
        flow.resetAndConfigureAll();
        workspace.saveAndClose(flow, name);
        return report;
    }

    private WorkflowManager load() throws Exception {
        WorkflowLoadResult result = workspace.load(name);
        if (result.getType() != LoadResultEntryType.Ok) {
            loadProblems.add(result.getFilteredError("", LoadResultEntryType.Warning));
        }
        return result.getWorkflowManager();
    }

    /** A CSV Reader whose dialog was never opened knows its columns only once it has run. */
    static void executeReaders(WorkflowManager flow) throws InterruptedException {
        flow.executeUpToHere(containers(flow).stream()
                .filter(node -> !Catalogue.owns(node)
                        && flow.getIncomingConnectionsFor(node.getID()).isEmpty())
                .map(NativeNodeContainer::getID)
                .toArray(NodeID[]::new));
        flow.waitWhileInExecution(0, TimeUnit.SECONDS);
    }

    private void interruptLoops(WorkflowManager flow) throws InterruptedException {
        List<NativeNodeContainer> ends = containers(flow).stream()
                .filter(LoopInterruption::isFinishedEnd)
                .toList();
        if (!ends.isEmpty()) {
            LoopInterruption.interrupt(flow, ends, false);
            stages.set("cancelled halfway and continued", nodes(flow));
            LoopInterruption.interrupt(flow, ends, true);
            stages.set("reset halfway and repeated", nodes(flow));
        }
    }

    /** Records the stored results, then recomputes the last nodes from the stored ports. */
    private void resume(WorkflowManager flow, String stage) {
        reconnect(flow);
        stages.set(stage, nodes(flow));
        for (NativeNodeContainer node : containers(flow)) {
            if (flow.getOutgoingConnectionsFor(node.getID()).isEmpty()) {
                flow.resetAndConfigureNode(node.getID());
            }
        }
        report.set("configuredOnResults", nodes(flow));
        flow.executeAllAndWaitUntilDone();
        stages.set(stage + " and continued", nodes(flow));
    }

    /** A connector's file system does not outlast saving, so KNIME asks the user to execute it again. */
    private static void reconnect(WorkflowManager flow) {
        for (NativeNodeContainer node : containers(flow)) {
            if (node.getNrOutPorts() > 1 && node.getOutPort(1).getPortType().equals(FileSystemPortObject.TYPE)) {
                flow.resetAndConfigureNode(node.getID());
                flow.executeAllAndWaitUntilDone();
            }
        }
    }

    private void inspectOwnNodes(WorkflowManager flow) throws Exception {
        ObjectNode dialogs = report.putObject("dialogs");
        ObjectNode monitoring = report.putObject("monitoring");
        for (NativeNodeContainer node : containers(flow)) {
            if (Catalogue.owns(node)) {
                dialogs.set(label(node), DialogSession.open(node));
                if (node.isModelCompatibleTo(LoopStartNode.class) || node.isModelCompatibleTo(LoopEndNode.class)) {
                    monitoring.put(label(node), "loop");
                } else if (node.getNodeContainerState().isExecuted()) {
                    monitoring.set(label(node), Cancellation.report(node));
                }
            }
        }
    }

    private void confirmDialogs(WorkflowManager flow) throws Exception {
        ObjectNode changes = report.putObject("changedByDialog");
        for (NativeNodeContainer node : containers(flow)) {
            if (Catalogue.owns(node)) {
                changes.put(label(node), DialogSession.changedByConfirming(node));
            }
        }
    }

    static ObjectNode nodes(WorkflowManager flow) {
        ObjectNode nodes = Probe.JSON.createObjectNode();
        for (NativeNodeContainer node : containers(flow)) {
            if (nodes.replace(label(node), NodeReport.of(node)) != null) {
                throw new IllegalStateException("Two nodes have the label " + label(node));
            }
        }
        for (NodeContainer node : flow.getNodeContainers()) {
            if (node instanceof SubNodeContainer) {
                nodes.putObject(label(node))
                        .put("executed", node.getNodeContainerState().isExecuted())
                        .put("message", node.getNodeMessage().getMessage());
            }
        }
        return nodes;
    }

    private static List<NativeNodeContainer> containers(WorkflowManager flow) {
        return flow.getNodeContainers().stream()
                .filter(NativeNodeContainer.class::isInstance)
                .map(NativeNodeContainer.class::cast)
                .toList();
    }

    private static String label(NodeContainer node) {
        String annotation = node.getNodeAnnotation().getText();
        return annotation.isBlank() ? "Node " + node.getID().getIndex() : annotation;
    }
}
