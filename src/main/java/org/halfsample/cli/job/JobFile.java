package org.halfsample.cli.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * What a job file says. It knows none of the commands' options.
 *
 * @param title the report's title, or ""
 * @param shared the entries at the top, which hold for every step
 */
public record JobFile(Path path, String title, Map<String, Entry> shared, List<JobStep> steps) {
    /** The name of the report's last sheet. */
    public static final String METHODS = "Methods";

    /** The keys that are no command's options. */
    public static final List<String> OWN_KEYS = List.of("version", "steps", "name", "command", "from", "data");

    private static final String VERSION = "1";

    /** Reads a file, and applies the call's overrides, each of which is KEY=VALUE or STEP.KEY=VALUE. */
    public static JobFile read(Path path, List<String> overrides) {
        YamlText yaml = new YamlText(path);
        Node root = yaml.root();
        Map<String, NodeTuple> pairs = yaml.pairs(root, "A job");
        NodeTuple version = pairs.remove("version");
        if (version != null) {
            requireKnown(yaml.entry(version));
        }
        NodeTuple listed = pairs.remove("steps");
        if (listed == null
                || !(listed.getValueNode() instanceof SequenceNode list)
                || list.getValue().isEmpty()) {
            throw yaml.place(listed == null ? root : listed.getKeyNode())
                    .refusal(
                            "The job has no list of steps.",
                            "Write 'steps:', and below it lines such as '- {command: estimate, mean: income}'.");
        }
        Map<String, Entry> shared = entries(pairs, yaml);
        List<JobStep> steps = steps(list.getValue(), yaml);
        Overrides.apply(overrides, shared, steps);
        Entry title = shared.remove("title");
        return new JobFile(path, title == null || title.values().isEmpty() ? "" : title.single(), shared, steps);
    }

    private static void requireKnown(Entry version) {
        if (!VERSION.equals(version.single())) {
            throw version.place()
                    .refusal(
                            "The job has the version '" + version.single() + "', and this Halfsample reads version "
                                    + VERSION + ".",
                            "Use a later Halfsample, or correct the version.");
        }
    }

    private static Map<String, Entry> entries(Map<String, NodeTuple> pairs, YamlText yaml) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        pairs.forEach((key, pair) -> entries.put(key, yaml.entry(pair)));
        return entries;
    }

    private static List<JobStep> steps(List<Node> nodes, YamlText yaml) {
        List<JobStep> steps = new ArrayList<>();
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.add(METHODS);
        for (Node node : nodes) {
            Map<String, Entry> entries = entries(yaml.pairs(node, "A step"), yaml);
            Entry command = entries.remove("command");
            if (command == null) {
                throw yaml.place(node).refusal("The step has no command.", "Add one, as in 'command: estimate'.");
            }
            Entry named = entries.remove("name");
            String name = named == null ? command.single() + " " + (steps.size() + 1) : named.single();
            if (name.isBlank() || !names.add(name)) {
                throw (named == null ? command : named)
                        .place()
                        .refusal(
                                "The name '" + name + "' is blank, or that of another sheet.",
                                "Give each step a name of its own, other than " + METHODS + ".");
            }
            steps.add(new JobStep(name, command, entries.remove("from"), entries, yaml.place(node)));
        }
        return steps;
    }
}
