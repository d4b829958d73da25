package org.halfsample.knime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;
import java.util.zip.ZipEntry;
import javax.swing.JComponent;
import org.halfsample.design.DesignOutline;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;

/**
 * What is known of a design before its node has run.
 *
 * @param outline the engine's outline of it
 */
public record DesignSpec(DesignOutline outline) implements PortObjectSpec {
    @Override
    public JComponent[] getViews() {
        return new JComponent[0];
    }

    /** The weight and the other columns of the design among a node's inputs; none if no design is known. */
    static Set<String> columnsAmong(PortObjectSpec[] inputs) {
        Set<String> columns = new LinkedHashSet<>();
        for (PortObjectSpec input : inputs) {
            if (input instanceof DesignSpec design) {
                columns.addAll(design.outline().allColumns());
            }
        }
        return columns;
    }

    static IOException damaged(IOException cause) {
        return new IOException("The stored survey design is damaged. Execute the node again.", cause);
    }

    /** Named in plugin.xml. It ignores fields that it does not know: the design itself carries the version. */
    public static final class Serializer extends PortObjectSpecSerializer<DesignSpec> {
        private static final String ENTRY = "outline.json";

        @Override
        public void savePortObjectSpec(DesignSpec spec, PortObjectSpecZipOutputStream out) throws IOException {
            DesignOutline outline = spec.outline();
            ObjectMapper json = new ObjectMapper();
            ObjectNode root = json.createObjectNode()
                    .put("weight", outline.weight())
                    .put("sampled", outline.sampled())
                    .put("replicated", outline.replicated())
                    .put("replicates", outline.replicates());
            outline.columns().forEach(root.putArray("columns")::add);
            outline.matrixLabels().forEach(root.putArray("matrixLabels")::add);
            out.putNextEntry(new ZipEntry(ENTRY));
            out.write(json.writeValueAsBytes(root));
            out.closeEntry();
        }

        @Override
        public DesignSpec loadPortObjectSpec(PortObjectSpecZipInputStream in) throws IOException {
            try {
                in.getNextEntry();
                JsonNode root = new ObjectMapper().readTree(in.readAllBytes());
                return new DesignSpec(new DesignOutline(
                        field(root, "weight", JsonNode::isTextual).asText(),
                        texts(field(root, "columns", JsonNode::isArray)),
                        field(root, "sampled", JsonNode::isBoolean).asBoolean(),
                        field(root, "replicated", JsonNode::isBoolean).asBoolean(),
                        field(root, "replicates", JsonNode::isInt).asInt(),
                        texts(field(root, "matrixLabels", JsonNode::isArray))));
            } catch (IOException e) {
                throw damaged(e);
            }
        }

        private static JsonNode field(JsonNode root, String name, Predicate<JsonNode> valid) throws IOException {
            if (!valid.test(root.path(name))) {
                throw new IOException(ENTRY + " has no valid '" + name + "'.");
            }
            return root.path(name);
        }

        private static List<String> texts(JsonNode array) {
            return StreamSupport.stream(array.spliterator(), false)
                    .map(JsonNode::asText)
                    .toList();
        }
    }
}
