package org.halfsample.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.tree.ClassNode;

/**
 * What saved workflows rely on. A "setting" is a path in the snapshot of a node's default settings, which only a run in
 * KNIME holds true. A "key" or a "choice" is a name in the node's classes, which every build can check.
 */
final class NodeSurface {
    private static final Pattern COMMENT = Pattern.compile("<!--.*?-->", Pattern.DOTALL);
    private static final Pattern REGISTERED = Pattern.compile("([\\w-]+(?:[cC]lass|Serializer))=\"([^\"]+)\"");

    private final Listing offered = new Listing();
    private final Map<String, NodeCode> code = new HashMap<>();

    NodeSurface(Map<String, ClassNode> classes, String pluginXml, List<String> snapshots) {
        REGISTERED.matcher(COMMENT.matcher(pluginXml).replaceAll("")).results().forEach(attribute -> {
            String name = attribute.group(2);
            ClassNode type = classes.get(name.replace('.', '/'));
            if (type == null) {
                return;
            }
            offered.add(name, "is a " + attribute.group(1) + " in plugin.xml");
            if (attribute.group(1).equals("factory-class")) {
                NodePorts.of(classes, type).forEach(port -> offered.add(name, port));
                code.put(name, new NodeCode(classes, type));
            }
        });
        snapshots.forEach(this::listSettings);
        code.forEach((factory, own) -> own.keys().forEach((key, choices) -> {
            offered.add(factory, "key " + key);
            choices.forEach(choice -> offered.add(factory, "choice " + key + " " + choice));
        }));
    }

    static String pluginXml() throws IOException {
        return Files.readString(Path.of("plugin.xml"));
    }

    static List<String> snapshots() throws IOException {
        List<String> texts = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("test-workflows/dialogs"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".txt")).toList()) {
                texts.add(Files.readString(file));
            }
        }
        return texts;
    }

    Listing listing() {
        return offered;
    }

    List<String> breaches(Listing released) {
        return released.failing((factory, entry) -> {
            NodeCode own = code.get(factory);
            String[] words = entry.split(" ");
            return switch (words[0]) {
                case "key" -> own != null && own.hasKey(words[1]);
                case "choice" -> own != null && own.hasChoice(words[1], words[2]);
                default -> offered.has(factory, entry);
            };
        });
    }

    private void listSettings(String snapshot) {
        String factory = snapshot.lines().findFirst().orElseThrow();
        snapshot.lines()
                .dropWhile(line -> !line.equals("Default settings"))
                .skip(1)
                .takeWhile(line -> !line.isBlank())
                .forEach(line -> offered.add(factory, "setting " + line.strip().split(" ")[0]));
    }
}
