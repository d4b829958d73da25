package org.halfsample.probe;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.awt.Component;
import java.awt.Container;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import javax.swing.text.JTextComponent;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.image.png.PNGImageValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.NodeMessage;
import org.knime.core.node.workflow.NodeOutPort;
import org.knime.core.webui.node.NodePortWrapper;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.view.NodeViewManager;
import org.knime.core.webui.page.Page;

/** What one node shows at one moment: its state, its message and its outputs. */
final class NodeReport {
    private NodeReport() {}

    static ObjectNode of(NativeNodeContainer node) {
        NodeMessage message = node.getNodeMessage();
        ObjectNode report = Probe.JSON
                .createObjectNode()
                .put("factory", node.getNode().getFactory().getClass().getName())
                .put("executed", node.getNodeContainerState().isExecuted())
                .put("messageType", message.getMessageType().name())
                .put(
                        "message",
                        message.getMessage()
                                + message.getIssue().map("\n"::concat).orElse(""));
        if (NodeViewManager.hasNodeView(node) && node.getNodeContainerState().isExecuted()) {
            report.put(
                    "nodeView",
                    NodeViewManager.getInstance().getDataServiceManager().callInitialDataService(NodeWrapper.of(node)));
        }
        ObjectNode ports = report.putObject("ports");
        // Port 0 carries the flow variables.
        for (int i = 1; i < node.getNrOutPorts(); i++) {
            ports.set(Integer.toString(i), port(node.getOutPort(i)).put("page", page(node, i)));
        }
        return report;
    }

    static NodeSettings saveModelSettings(NativeNodeContainer node, NodeSettings settings) {
        NodeContext.pushContext(node);
        try {
            node.getNode().saveModelSettingsTo(settings);
            return settings;
        } finally {
            NodeContext.removeLastContext();
        }
    }

    /** The view of one of our ports in the modern interface. */
    private static String page(NativeNodeContainer node, int port) {
        PortObject object = node.getOutPort(port).getPortObject();
        if (object == null || !object.getClass().getName().startsWith(Catalogue.BUNDLE)) {
            return "";
        }
        Page page = PortViewManager.getInstance().getPageResourceManager().getPage(NodePortWrapper.of(node, port, 0));
        try (InputStream html = page.getInputStream()) {
            return new String(html.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ObjectNode port(NodeOutPort port) {
        ObjectNode report = Probe.JSON.createObjectNode().put("hasSpec", port.getPortObjectSpec() != null);
        if (port.getPortObjectSpec() instanceof DataTableSpec spec) {
            ObjectNode columns = report.putObject("columns");
            spec.forEach(column -> columns.put(
                    column.getName(), column.getType().getCellClass().getSimpleName()));
        }
        PortObject object = port.getPortObject();
        if (object instanceof BufferedDataTable table) {
            ArrayNode rows = report.putArray("rows");
            table.forEach(row -> add(rows.addArray(), row));
        } else if (object instanceof ImagePortObject image) {
            report.put(
                    "png",
                    ((PNGImageValue) image.toDataCell()).getImageContent().getByteArray());
        } else if (object != null) {
            report.put("summary", object.getSummary()).put("view", text(object.getViews()));
        }
        return report;
    }

    private static void add(ArrayNode cells, DataRow row) {
        for (DataCell cell : row) {
            if (cell.isMissing()) {
                cells.addNull();
            } else if (cell instanceof DoubleCell number) {
                cells.add(number.getDoubleValue());
            } else {
                cells.add(cell.toString());
            }
        }
    }

    private static String text(Component[] components) {
        return components == null
                ? ""
                : Arrays.stream(components).map(NodeReport::text).collect(Collectors.joining());
    }

    private static String text(Component component) {
        if (component instanceof JTextComponent text) {
            return text.getText();
        }
        return component instanceof Container container ? text(container.getComponents()) : "";
    }
}
