package org.halfsample.cli.job;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.halfsample.file.disk.Failures;
import org.halfsample.table.InputException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * Reads a job file's YAML only as far as its tree of text. Nothing is constructed from that, so no tag can name a
 * class, and the codes 010 and no stay as they were typed.
 */
final class YamlText {
    private static final int MOST_BYTES = 1 << 20;
    private static final int DEEPEST = 8;
    private static final int MOST_ALIASES = 1000;
    private static final String QUOTES =
            "Put a value in quotes if it starts with a sign such as * [ ! or >, or holds ': ' or ' #'.";

    private final Path file;

    YamlText(Path file) {
        this.file = file;
    }

    Node root() {
        String text = text();
        LoadSettings settings = LoadSettings.builder()
                .setMaxAliasesForCollections(MOST_ALIASES)
                .setBufferSize(text.length() + 1)
                .build();
        try {
            screen(new Parse(settings).parseString(text));
            return new Compose(settings)
                    .composeString(text)
                    .orElseThrow(() -> Place.of(file, 1).refusal("The job is empty.", "Give it data and steps."));
        } catch (MarkedYamlEngineException e) {
            String context = e.getContextMark()
                    .map(mark -> " " + e.getContext() + " from line " + (mark.getLine() + 1))
                    .orElse("");
            throw place(e.getProblemMark())
                    .refusal(
                            "This is not valid YAML: " + e.getProblem() + context + ".",
                            "Indent with spaces, and close every bracket and quote. " + QUOTES);
        } catch (ReaderException e) {
            long breaks = text.codePoints()
                    .limit(e.getPosition())
                    .filter(c -> c == '\n')
                    .count();
            throw Place.of(file, (int) breaks + 1).refusal("There is a control character.", "Remove it.");
        } catch (YamlEngineException e) {
            throw new InputException(file + " is not valid YAML: " + e.getMessage() + ".", "Simplify it.", e);
        }
    }

    private String text() {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new InputException(
                        file + " has more than 1 MB, which is too much for a job file.",
                        "Name the job here, and the data in the job.");
            }
            // Windows PowerShell saves UTF-16, whose mark starts with FE or FF.
            Charset charset = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE
                    ? StandardCharsets.UTF_16
                    : StandardCharsets.UTF_8;
            String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw new InputException(file + " is not text in UTF-8.", "Save the job file in that encoding.", e);
        } catch (IOException e) {
            throw Failures.unreadable(file.toString(), e);
        }
    }

    /** Refuses tags, and a depth that would overflow the stack while the tree is made. */
    private void screen(Iterable<Event> events) {
        int depth = 0;
        for (Event event : events) {
            Optional<String> tag = event instanceof ScalarEvent scalar ? scalar.getTag() : Optional.empty();
            if (event instanceof CollectionStartEvent start) {
                tag = start.getTag();
                depth++;
            } else if (event instanceof CollectionEndEvent) {
                depth--;
            }
            if (tag.isPresent()) {
                throw place(event.getStartMark())
                        .refusal("A job file has no tags, and here is the tag " + tag.get() + ".", QUOTES);
            }
            if (depth > DEEPEST) {
                throw place(event.getStartMark()).refusal("Lists are nested too deeply.", "Flatten them.");
            }
        }
    }

    Place place(Node node) {
        return place(node.getStartMark());
    }

    private Place place(Optional<Mark> mark) {
        return Place.of(file, mark.map(Mark::getLine).orElse(0) + 1);
    }

    /** The pairs of a mapping by their keys, none of which may come twice. */
    Map<String, NodeTuple> pairs(Node node, String what) {
        if (!(node instanceof MappingNode mapping)) {
            throw place(node).refusal(what + " must consist of keys with values.", "Write each as 'key: value'.");
        }
        Map<String, NodeTuple> pairs = new LinkedHashMap<>();
        for (NodeTuple pair : mapping.getValue()) {
            String key = text(pair.getKeyNode());
            if (pairs.put(key, pair) != null) {
                throw place(pair.getKeyNode())
                        .refusal("The key '" + key + "' is given twice.", "Give it once, with a list such as [a, b].");
            }
        }
        return pairs;
    }

    /** A value, a list of them, or a mapping whose pairs become KEY=VALUE. */
    Entry entry(NodeTuple pair) {
        String key = text(pair.getKeyNode());
        Node value = pair.getValueNode();
        Place place = place(pair.getKeyNode());
        List<String> values = new ArrayList<>();
        if (value instanceof SequenceNode list) {
            list.getValue().forEach(item -> collect(key, item, values));
        } else if (!isPlain(value, Entry.NULL) && !isPlain(value, "~")) {
            collect(key, value, values);
        }
        return new Entry(key, values, place);
    }

    private void collect(String key, Node node, List<String> values) {
        if (node instanceof MappingNode) {
            pairs(node, key).forEach((name, pair) -> values.add(name + "=" + filled(name, pair.getValueNode())));
        } else {
            values.add(filled(key, node));
        }
    }

    /** In {mean: height,weight}, YAML sees a key "weight" without a value. That must not take the weight away. */
    private String filled(String key, Node node) {
        if (isPlain(node, "")) {
            throw place(node)
                    .refusal(
                            "The key '" + key + "' has no value.",
                            "Give it one. Between braces a comma starts the next key, so write a list as [a, b] and put"
                                    + " other text with commas in quotes.");
        }
        return text(node);
    }

    private static boolean isPlain(Node node, String text) {
        return node instanceof ScalarNode scalar
                && scalar.isPlain()
                && scalar.getValue().equals(text);
    }

    private String text(Node node) {
        if (!(node instanceof ScalarNode scalar)) {
            throw place(node).refusal("There is a list or a mapping where text belongs.", QUOTES);
        }
        // A block of lines ends with a line break.
        return scalar.getValue().endsWith("\n") ? scalar.getValue().strip() : scalar.getValue();
    }
}
