package org.halfsample.knime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The keys that docs/nodes.md gives for flow variables. */
final class NodeManual {
    private static final Pattern KEY = Pattern.compile("`([^`]+)`");
    private static final Pattern SHARED = Pattern.compile("\\[[^]]+]\\(#(options-[\\w-]+)\\)");
    private static final List<String> FILTER_KEYS =
            List.of("manualFilter/manuallySelected", "mode", "patternFilter/pattern");

    private NodeManual() {}

    /** The keys in a node's own table, and in the tables of shared options that its section links to. */
    static List<String> keysOf(String node) throws IOException {
        List<String> sections =
                List.of(Files.readString(Path.of("docs", "nodes.md")).split("\n#+ "));
        String own = section(sections, anchor(node));
        return Stream.concat(
                        Stream.of(own), SHARED.matcher(own).results().map(link -> section(sections, link.group(1))))
                .flatMap(NodeManual::keysIn)
                .toList();
    }

    private static String section(List<String> sections, String anchor) {
        return sections.stream()
                .filter(section ->
                        anchor(section.lines().findFirst().orElse("")).equals(anchor))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The manual has no section " + anchor));
    }

    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT).replace(' ', '-');
    }

    /** A column filter is written as KEY/… and stands for the keys within it that the manual explains once. */
    private static Stream<String> keysIn(String section) {
        return section.lines()
                .dropWhile(line -> !line.startsWith("| Option | Key |"))
                .takeWhile(line -> line.startsWith("|"))
                .flatMap(row -> KEY.matcher(row.split("\\|", -1)[2]).results())
                .map(key -> key.group(1))
                .flatMap(key -> key.endsWith("/…")
                        ? FILTER_KEYS.stream().map(inner -> key.replace("…", inner))
                        : Stream.of(key));
    }
}
