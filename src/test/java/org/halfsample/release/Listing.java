package org.halfsample.release;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;

/** What something offers, as entries under headings. In its text the entries are indented. */
public final class Listing {
    private static final String INDENT = "    ";

    private final Map<String, Set<String>> sections = new TreeMap<>();

    static Listing parse(String text) {
        Listing listing = new Listing();
        String heading = "";
        for (String line : text.lines().filter(line -> !line.isBlank()).toList()) {
            if (line.startsWith(INDENT)) {
                listing.add(heading, line.strip());
            } else {
                heading = line;
            }
        }
        return listing;
    }

    /** Adds an entry, unless it is there already. */
    public void add(String heading, String entry) {
        sections.computeIfAbsent(heading, key -> new LinkedHashSet<>()).add(entry);
    }

    void addAll(Listing other) {
        other.sections.forEach((heading, entries) -> entries.forEach(entry -> add(heading, entry)));
    }

    Set<String> headings() {
        return sections.keySet();
    }

    boolean has(String heading, String entry) {
        return sections.getOrDefault(heading, Set.of()).contains(entry);
    }

    /** Each entry that fails the test, after its heading. */
    List<String> failing(BiPredicate<String, String> test) {
        List<String> failed = new ArrayList<>();
        sections.forEach((heading, entries) -> entries.stream()
                .filter(entry -> !test.test(heading, entry))
                .forEach(entry -> failed.add(heading + ": " + entry)));
        return failed;
    }

    String text() {
        List<String> parts = new ArrayList<>();
        sections.forEach(
                (heading, entries) -> parts.add(heading + "\n" + INDENT + String.join("\n" + INDENT, entries) + "\n"));
        return String.join("\n", parts);
    }
}
