package org.halfsample.probe;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.config.ConfigEditTreeModel;
import org.knime.core.node.config.base.AbstractConfigEntry;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.VariableType;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.filehandling.core.data.location.variable.FSLocationVariableType;

/** Binds a flow variable to each setting of a node in turn, and sees whether its value reaches the node's model. */
final class Bindings {
    private static final String VARIABLE = "probe";

    private final NativeNodeContainer node;
    private final NodeSettings own;
    private final List<String> texts = new ArrayList<>();
    private final List<String> reached = new ArrayList<>();

    private Bindings(NativeNodeContainer node) {
        this.node = node;
        this.own = model();
    }

    /** The paths of the settings that take a variable. A choice is tried with the names that the dialog knows. */
    static List<String> thatWork(NativeNodeContainer node, JsonNode dialog) throws InvalidSettingsException {
        Bindings bindings = new Bindings(node);
        bindings.texts.add("text");
        bindings.texts.addAll(dialog.at("/result/schema").findValuesAsText("const"));
        bindings.tryAll(bindings.own, List.of());
        return bindings.reached;
    }

    private void tryAll(NodeSettings group, List<String> above) throws InvalidSettingsException {
        for (String key : group.keySet()) {
            List<String> path = Stream.concat(above.stream(), Stream.of(key)).toList();
            if (variablesFor(group.getEntry(key)).stream().anyMatch(variable -> reaches(path, variable))) {
                reached.add(String.join("/", path));
            } else if (group.getEntry(key) instanceof NodeSettings inner) {
                tryAll(inner, path);
            }
        }
    }

    private List<FlowVariable> variablesFor(AbstractConfigEntry entry) {
        return switch (entry.getType()) {
            case xboolean ->
                List.of(new FlowVariable(
                        VARIABLE, VariableType.BooleanType.INSTANCE, !Boolean.parseBoolean(entry.toStringValue())));
            case xint, xlong -> List.of(new FlowVariable(VARIABLE, 1234));
            case xdouble -> List.of(new FlowVariable(VARIABLE, 0.875));
            case xstring ->
                texts.stream().map(text -> new FlowVariable(VARIABLE, text)).toList();
            default ->
                List.of(
                        new FlowVariable(VARIABLE, VariableType.StringArrayType.INSTANCE, new String[] {"b", "a"}),
                        new FlowVariable(VARIABLE, FSLocationVariableType.INSTANCE, new FSLocation("LOCAL", "/b.sav")));
        };
    }

    /** The value must differ from the setting's own, and be what the model saves after loading it. */
    private boolean reaches(List<String> path, FlowVariable variable) {
        NodeContext.pushContext(node);
        try {
            ObjectNode binding = Probe.JSON.createObjectNode();
            parent(binding, path).put(path.get(path.size() - 1), VARIABLE);
            NodeSettings all = node.getNodeSettings();
            Overlay.bind(binding, all);
            NodeSettings bound = all.getNodeSettings("model");
            // The step that KNIME takes before it configures a node. It takes none for an unconnected node.
            ConfigEditTreeModel.create(bound, all.getNodeSettings("variables"))
                    .overwriteSettings(bound, Map.of(VARIABLE, variable));
            node.getNode().loadModelSettingsFrom(bound);
            return !entry(bound, path).isIdentical(entry(own, path))
                    && entry(bound, path).isIdentical(entry(model(), path));
        } catch (InvalidSettingsException e) {
            return false;
        } finally {
            NodeContext.removeLastContext();
        }
    }

    private NodeSettings model() {
        return NodeReport.saveModelSettings(node, new NodeSettings("model"));
    }

    private static ObjectNode parent(ObjectNode root, List<String> path) {
        ObjectNode parent = root;
        for (String key : path.subList(0, path.size() - 1)) {
            parent = parent.putObject(key);
        }
        return parent;
    }

    private static AbstractConfigEntry entry(NodeSettings root, List<String> path) {
        AbstractConfigEntry entry = root;
        for (String key : path) {
            entry = ((NodeSettings) entry).getEntry(key);
        }
        return entry;
    }
}
