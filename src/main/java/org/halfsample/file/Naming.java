package org.halfsample.file;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.halfsample.file.binary.Variable;
import org.halfsample.table.Label;

/** What each code of one variable is called. No two codes get the same name, so no two categories ever merge. */
final class Naming {
    private final Map<String, String> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final boolean bracketed;

    Naming(Variable variable, Categories categories) {
        Map<String, String> labels = categories == Categories.CODES ? Map.of() : variable.valueLabels();
        Map<String, Integer> uses = new HashMap<>();
        labels.values().forEach(label -> uses.merge(label, 1, Integer::sum));
        this.bracketed = categories == Categories.CODES_AND_LABELS && !labels.isEmpty();
        labels.forEach((code, label) -> {
            if (!label.isBlank()) {
                boolean unclear = uses.getOrDefault(label, 0) > 1 || looksLikeAnotherCode(label, code);
                names.put(code, bracketed || unclear ? "[" + code + "] " + label : label);
            }
        });
        taken.addAll(names.values());
    }

    private static boolean looksLikeAnotherCode(String label, String code) {
        boolean spellsNumber = Label.of(label).compareTo(Label.of(Double.MAX_VALUE)) <= 0;
        return label.startsWith("[") || (spellsNumber && !label.equals(code));
    }

    /** The name of a code, or if it has no label the text that stands for it. */
    String name(String code, String unlabelled) {
        String name = names.get(code);
        if (name != null) {
            return name;
        }
        return bracketed || taken.contains(unlabelled) ? "[" + unlabelled + "]" : unlabelled;
    }
}
