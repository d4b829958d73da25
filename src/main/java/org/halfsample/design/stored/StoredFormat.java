package org.halfsample.design.stored;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;

/**
 * A kind of JSON file that names its format and its version.
 *
 * @param noun what it holds, such as "design"
 * @param version the version that is written, and the latest that is read
 */
@Internal
public record StoredFormat(String noun, int version) {
    private String name() {
        return "halfsample-" + noun;
    }

    /** A file's content that has only its format and version so far. */
    public ObjectNode start() {
        return JsonNodeFactory.instance.objectNode().put("format", name()).put("version", version);
    }

    /** Writes in UTF-8, leaving the stream open. */
    public static void write(ObjectNode root, OutputStream out) throws IOException {
        mapper().writerWithDefaultPrettyPrinter().writeValue(out, root);
        out.write('\n');
        out.flush();
    }

    /** Reads, leaving the stream open. Anything but this format in a known version is an {@link InputException}. */
    public Field read(InputStream in) throws IOException {
        JsonNode tree;
        try {
            tree = mapper().readTree(in);
        } catch (JsonProcessingException | CharConversionException e) {
            throw new InputException(
                    "This is no " + noun + ", or it is cut short or damaged: it is not valid JSON.",
                    Field.remedy(noun),
                    e);
        }
        if (!name().equals(tree.path("format").asText())) {
            throw new InputException("This is no Halfsample " + noun + ".", Field.remedy(noun));
        }
        Field root = new Field(tree, "", noun);
        int found = root.get("version").whole(1, Integer.MAX_VALUE);
        if (found > version) {
            throw new InputException(
                    "The " + noun + " has format version " + found + ", and this release reads up to " + version + ".",
                    "Update Halfsample, or make the " + noun + " again with this release.");
        }
        return root;
    }

    private static ObjectMapper mapper() {
        return new ObjectMapper()
                .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .disable(JsonParser.Feature.AUTO_CLOSE_SOURCE)
                .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    }
}
