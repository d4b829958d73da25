package org.halfsample.probe;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.nio.file.Path;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.dialog.DialogNode;
import org.knime.core.node.workflow.ComponentMetadata;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowAnnotationID;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.MetaNodeLinkUpdateResult;

/** Shares some nodes of a workflow as a component, and puts a shared one into another, as KNIME's editor does. */
final class Components {
    private Components() {}

    /** Wraps the nodes, whose connections to the others become its ports, and saves it in a folder. */
    static void share(WorkflowManager flow, NodeID[] nodes, JsonNode recipe, Path folder) throws Exception {
        NodeID wrapped = flow.collapseIntoMetaNode(
                        nodes, new WorkflowAnnotationID[0], recipe.get("name").asText())
                .getCollapsedMetanodeID();
        SubNodeContainer component = (SubNodeContainer)
                flow.getNodeContainer(flow.convertMetaNodeToSubNode(wrapped).getConvertedNodeID());
        var metadata = ComponentMetadata.fluentBuilder().withComponentType(ComponentMetadata.ComponentNodeType.OTHER);
        recipe.get("inputs")
                .properties()
                .forEach(port ->
                        metadata.withInPort(port.getKey(), port.getValue().asText()));
        recipe.get("outputs")
                .properties()
                .forEach(port ->
                        metadata.withOutPort(port.getKey(), port.getValue().asText()));
        component.setMetadata(metadata.withPlainContent()
                .withLastModifiedNow()
                .withDescription(
                        String.join("\n\n", Probe.JSON.convertValue(recipe.get("description"), String[].class)))
                .build());
        component.saveAsTemplate(folder.toFile(), new ExecutionMonitor());
    }

    static NodeID insert(WorkflowManager flow, File folder) throws Exception {
        MetaNodeLinkUpdateResult result = new MetaNodeLinkUpdateResult(folder.getName());
        flow.load(
                new WorkflowLoadHelper(true).createTemplateLoadPersistor(folder, folder.toURI()),
                result,
                new ExecutionMonitor(),
                false);
        if (result.getType() != LoadResultEntryType.Ok) {
            throw new IllegalStateException(result.getFilteredError("", LoadResultEntryType.Warning));
        }
        return ((NodeContainer) result.getLoadedInstance()).getID();
    }

    /** Fills in a component's dialog. The values are named as its parameters, and the others keep their defaults. */
    static void configure(WorkflowManager flow, NodeID id, JsonNode values) throws InvalidSettingsException {
        NodeSettings settings = new NodeSettings("node");
        flow.saveNodeSettings(id, settings);
        NodeSettings model = (NodeSettings) settings.addNodeSettings("model");
        WorkflowManager inner = ((SubNodeContainer) flow.getNodeContainer(id)).getWorkflowManager();
        for (NodeID control : inner.findNodes(DialogNode.class, false).keySet()) {
            DialogNode<?, ?> node = inner.castNodeModel(control, DialogNode.class);
            NodeSettings value =
                    (NodeSettings) model.addNodeSettings(node.getParameterName() + "-" + control.getIndex());
            node.getDefaultValue().saveToNodeSettings(value);
            Overlay.apply(values.path(node.getParameterName()), value);
        }
        flow.loadNodeSettings(id, settings);
    }
}
