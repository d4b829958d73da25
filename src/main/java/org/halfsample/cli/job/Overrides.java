package org.halfsample.cli.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.halfsample.table.Phrases;

/** Puts the values of --set in the place of a job file's own. */
final class Overrides {
    private Overrides() {}

    static void apply(List<String> overrides, Map<String, Entry> shared, List<JobStep> steps) {
        Map<String, List<String>> byTarget = new LinkedHashMap<>();
        for (String override : overrides) {
            String[] parts = override.split("=", 2);
            if (parts.length < 2 || parts[1].isEmpty()) {
                throw place(override).refusal("There is no value.", "Write KEY=VALUE, or KEY=null to take a key away.");
            }
            List<String> values = byTarget.computeIfAbsent(parts[0], target -> new ArrayList<>());
            if (!Entry.NULL.equals(parts[1])) {
                values.add(parts[1]);
            }
        }
        byTarget.forEach((target, values) -> {
            int dot = target.lastIndexOf('.');
            Entry entry = new Entry(target.substring(dot + 1), values, place(target));
            List<Map<String, Entry>> owners = dot < 0
                    ? owners(entry.key(), shared, steps)
                    : List.of(named(target.substring(0, dot), steps, entry.place()));
            owners.forEach(entries -> entries.put(entry.key(), entry));
        });
    }

    private static Place place(String text) {
        return new Place("--set " + text, false);
    }

    /** A key is set at the top, unless only steps have it. */
    private static List<Map<String, Entry>> owners(String key, Map<String, Entry> shared, List<JobStep> steps) {
        List<Map<String, Entry>> own = steps.stream()
                .map(JobStep::entries)
                .filter(entries -> entries.containsKey(key))
                .toList();
        if (own.isEmpty() || shared.containsKey(key) || "title".equals(key)) {
            return List.of(shared);
        }
        if (own.stream()
                        .map(entries -> Objects.requireNonNull(entries.get(key)).values())
                        .distinct()
                        .count()
                > 1) {
            throw place(key)
                    .refusal(
                            "Several steps have their own, different '" + key + "'.",
                            "Say which is meant, as in 'STEP." + key + "=VALUE'.");
        }
        return own;
    }

    private static Map<String, Entry> named(String name, List<JobStep> steps, Place place) {
        return steps.stream()
                .filter(step -> step.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> place.refusal(
                        "No step is named '" + name + "'.",
                        "The steps are "
                                + Phrases.list(steps.stream().map(JobStep::name).toList()) + "."))
                .entries();
    }
}
