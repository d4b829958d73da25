package org.halfsample.probe;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.extension.NodeSpecCollectionProvider;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.webui.node.port.PortViewManager;

/** The nodes that the bundle registers, each as a user meets it when dropped, unconnected, into a workflow. */
final class Catalogue {
    static final String BUNDLE = "org.halfsample";

    private Catalogue() {}

    /** The views of our port that the desktop would find: it lists the port types once, before any node is loaded. */
    static ObjectNode portViewsAtStart() {
        ObjectNode report = Probe.JSON.createObjectNode();
        for (PortType type : List.copyOf(PortTypeRegistry.getInstance().availablePortTypes())) {
            if (type.getPortObjectClass().getName().startsWith(BUNDLE)) {
                PortViewManager.PortViews views = PortViewManager.getPortViews(type);
                report.put(
                        type.getName(),
                        views == null ? 0 : views.viewDescriptors().size());
            }
        }
        return report;
    }

    static ObjectNode report(Workspace workspace) throws Exception {
        ObjectNode report = Probe.JSON.createObjectNode().put("version", KNIMEConstants.VERSION);
        ObjectNode nodes = report.putObject("nodes");
        Files.createDirectories(workspace.folder(".catalogue"));
        WorkflowManager flow = workspace.create(".catalogue");
        for (NodeFactory<?> factory : factories()) {
            NativeNodeContainer node = (NativeNodeContainer) flow.getNodeContainer(flow.createAndAddNode(factory));
            nodes.set(
                    factory.getClass().getName(),
                    NodeReport.of(node)
                            .put("name", factory.getNodeName())
                            .put(
                                    "icon",
                                    factory.getIcon() == null
                                            ? ""
                                            : factory.getIcon().getPath())
                            .put("description", description(factory))
                            .putPOJO("keywords", factory.getKeywords())
                            .put("category", category(factory))
                            .put("type", factory.getType().name())
                            .putPOJO("settings", entries(NodeReport.saveModelSettings(node, new NodeSettings("model"))))
                            .set("dialog", DialogSession.open(node)));
        }
        for (NodeFactory<?> factory : factories()) {
            NativeNodeContainer node = (NativeNodeContainer) flow.getNodeContainer(flow.createAndAddNode(factory));
            JsonNode dialog = DialogSession.open(node);
            Recipe.configure(flow, node.getID(), filledIn(node, dialog));
            nodes.withObjectProperty(factory.getClass().getName())
                    .putPOJO("variables", Bindings.thatWork(node, dialog));
            flow.removeNode(node.getID());
        }
        workspace.close(flow);
        return report;
    }

    private static void tickOptional(NodeSettings stored, ObjectNode settings) {
        for (String key : stored.keySet()) {
            if (key.endsWith("_is_present")) {
                settings.put(key, true);
            } else if (stored.getEntry(key) instanceof NodeSettings group) {
                ObjectNode inner = Probe.JSON.createObjectNode();
                tickOptional(group, inner);
                if (!inner.isEmpty()) {
                    settings.set(key, inner);
                }
            }
        }
    }

    /** Settings in which each list has an entry and each optional value is ticked, since only then do they count. */
    private static JsonNode filledIn(NativeNodeContainer fresh, JsonNode dialog) {
        ObjectNode node = Probe.JSON.createObjectNode();
        ObjectNode settings = node.putObject("settings");
        tickOptional(NodeReport.saveModelSettings(fresh, new NodeSettings("model")), settings);
        for (Map.Entry<String, JsonNode> field :
                dialog.at("/result/persist/properties/model/properties").properties()) {
            if (field.getValue().has("items")) {
                ObjectNode row = settings.putObject(
                                field.getValue().get("configKey").asText())
                        .putObject("0");
                dialog.at("/result/schema/properties/model/properties/" + field.getKey() + "/items/properties")
                        .properties()
                        .forEach(part -> row.set(part.getKey(), part.getValue().get("default")));
            }
        }
        return node;
    }

    /** Finds one of the bundle's nodes by its name, or any node by its factory's class name. */
    static NodeFactory<?> factory(String name) throws Exception {
        for (NodeFactory<?> factory : factories()) {
            if (factory.getNodeName().equals(name)) {
                return factory;
            }
        }
        return instance(name);
    }

    static boolean owns(NativeNodeContainer node) {
        return node.getNode().getFactory().getClass().getName().startsWith(BUNDLE);
    }

    private static List<NodeFactory<?>> factories() throws Exception {
        List<NodeFactory<?>> factories = new ArrayList<>();
        for (IConfigurationElement element :
                Platform.getExtensionRegistry().getConfigurationElementsFor("org.knime.workbench.repository.nodes")) {
            if (element.getContributor().getName().equals(BUNDLE)) {
                factories.add(instance(element.getAttribute("factory-class")));
            }
        }
        return factories;
    }

    private static NodeFactory<?> instance(String className) throws Exception {
        return NodeFactoryProvider.getInstance()
                .getNodeFactory(className)
                .orElseThrow(() -> new IllegalArgumentException("KNIME knows no node " + className));
    }

    /** The names of the folders under which the node repository lists a node. */
    private static String category(NodeFactory<?> factory) {
        NodeSpecCollectionProvider repository = NodeSpecCollectionProvider.getInstance();
        String path = repository
                .getActiveNodes()
                .get(factory.getFactoryId())
                .metadata()
                .categoryPath();
        List<String> names = new ArrayList<>();
        for (String rest = path; !rest.isEmpty(); rest = rest.substring(0, rest.lastIndexOf('/'))) {
            names.add(0, repository.getCategoryExtensions().get(rest).getName());
        }
        return String.join(" / ", names);
    }

    /** Every entry's path and value. KNIME's own column filters and arrays are not opened. */
    private static List<String> entries(NodeSettings settings) {
        List<String> entries = new ArrayList<>();
        for (String key : settings.keySet()) {
            if (!(settings.getEntry(key) instanceof NodeSettings group)) {
                entries.add(key + " = " + settings.getEntry(key).toStringValue());
            } else if (group.containsKey("manualFilter")
                    || group.containsKey("array-size")
                    || group.keySet().isEmpty()) {
                entries.add(key + " (list)");
            } else {
                entries(group).forEach(inner -> entries.add(key + "/" + inner));
            }
        }
        return entries;
    }

    private static String description(NodeFactory<?> factory) throws TransformerException {
        StringWriter text = new StringWriter();
        TransformerFactory.newDefaultInstance()
                .newTransformer()
                .transform(new DOMSource(factory.getXMLDescription()), new StreamResult(text));
        return text.toString();
    }
}
