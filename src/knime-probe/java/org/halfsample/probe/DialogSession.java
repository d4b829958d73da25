package org.halfsample.probe;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/** Talks to a node's dialog as KNIME's front end does. */
final class DialogSession {
    private DialogSession() {}

    /** What the dialog would be drawn from. What it asks for once it is open joins its first updates. */
    static JsonNode open(NativeNodeContainer node) throws JsonProcessingException {
        var services = NodeDialogManager.getInstance().getDataServiceManager();
        try {
            JsonNode answer = Probe.JSON.readTree(services.callInitialDataService(NodeWrapper.of(node)));
            for (JsonNode update : answer.at("/result/globalUpdates")) {
                if (update.path("triggerInitially").asBoolean()) {
                    String request = request(update, answer.at("/result/data")).toString();
                    JsonNode reply = Probe.JSON.readTree(services.callRpcDataService(NodeWrapper.of(node), request));
                    if (!(reply.at("/result/result") instanceof ArrayNode results)) {
                        throw new IllegalStateException(request + " was answered with " + reply);
                    }
                    ((ObjectNode) answer.get("result"))
                            .withArrayProperty("initialUpdates")
                            .addAll(results);
                }
            }
            return answer;
        } finally {
            services.deactivateDataServices(NodeWrapper.of(node));
        }
    }

    private static ObjectNode request(JsonNode update, JsonNode data) {
        ObjectNode request =
                Probe.JSON.createObjectNode().put("jsonrpc", "2.0").put("id", 1).put("method", "settings.update2");
        ObjectNode values =
                request.putArray("params").addNull().add(update.get("trigger")).addObject();
        for (JsonNode scope : update.get("dependencies")) {
            String[] parts =
                    scope.asText().substring(1).replace("/properties", "").split("/items", 2);
            ArrayNode entries = values.putArray(scope.asText());
            JsonNode outer = data.at(parts[0]);
            if (parts.length == 1) {
                entries.addObject().<ObjectNode>set("value", outer).putArray("indices");
            }
            for (int row = 0; parts.length == 2 && row < outer.size(); row++) {
                entries.addObject()
                        .<ObjectNode>set("value", outer.get(row).at(parts[1]))
                        .putArray("indices")
                        .add("row" + row);
            }
        }
        return request;
    }

    /** The settings that change when the dialog is opened and confirmed untouched; empty if none does. */
    static String changedByConfirming(NativeNodeContainer node)
            throws JsonProcessingException, InvalidSettingsException {
        NodeSettings before = node.getNodeSettings().getNodeSettings("model");
        ObjectNode confirmed = ((ObjectNode) open(node).get("result")).retain("data", "flowVariableSettings");
        var services = NodeDialogManager.getInstance().getDataServiceManager();
        try {
            String answer = services.callApplyDataService(NodeWrapper.of(node), confirmed.toString());
            if (!Probe.JSON.readTree(answer).path("isApplied").asBoolean()) {
                return answer;
            }
            return String.join(", ", changed(before, node.getNodeSettings().getNodeSettings("model")));
        } finally {
            services.deactivateDataServices(NodeWrapper.of(node));
        }
    }

    /** Stored settings gain the keys that were added since, and the newer version. All others must stay the same. */
    private static List<String> changed(NodeSettings before, NodeSettings after) {
        List<String> changes = new ArrayList<>();
        for (String key : before.keySet()) {
            var stored = before.getEntry(key);
            var confirmed = after.getEntry(key);
            if (stored instanceof NodeSettings group && confirmed instanceof NodeSettings other && !isList(group)) {
                changed(group, other).forEach(change -> changes.add(key + "/" + change));
            } else if (!stored.isIdentical(confirmed)
                    && !("settingsVersion".equals(key) && before.getInt(key, 0) < after.getInt(key, 0))) {
                changes.add(stored + " became " + confirmed);
            }
        }
        return changes;
    }

    /** A list that gains an entry has changed. */
    private static boolean isList(NodeSettings group) {
        return group.keySet().isEmpty() || group.containsKey("0") || group.containsKey("array-size");
    }
}
