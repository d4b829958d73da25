package org.halfsample.table.view;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.halfsample.table.InputException;
import org.halfsample.table.Phrases;
import org.halfsample.table.expression.Definition;

/** In one imputation, the name of any plausible value stands for that imputation's column of its set. */
final class PlausibleSets {
    private final Map<String, String> current = new HashMap<>();
    private final Set<String> oneByOne = new HashSet<>();

    /** Takes the column that each pattern stands for, and the view's stored and defined columns. */
    PlausibleSets(Map<String, String> aliases, List<String> stored, List<Definition> definitions) {
        List<String> defined = definitions.stream().map(Definition::name).toList();
        Set<String> names = new LinkedHashSet<>(stored);
        names.addAll(defined);
        aliases.forEach((pattern, column) -> {
            List<String> members = Names.members(pattern, names);
            List<String> made = members.stream().filter(defined::contains).toList();
            members.forEach(member -> current.put(member, column));
            if (made.size() == members.size()) {
                oneByOne.addAll(members);
            } else if (made.size() > 1 || !stored.containsAll(made)) {
                throw new InputException(
                        "Of the plausible values '" + pattern + "', only " + Phrases.list(made) + " are defined anew.",
                        "Write one definition with a new name: it is made for each of them.");
            }
        });
    }

    /** The column that a name stands for. */
    String current(String name) {
        return current.getOrDefault(name, name);
    }

    /** Whether a column is in a set of which each has a definition of its own. Those are taken as they are written. */
    boolean isDefinedOneByOne(String name) {
        return oneByOne.contains(name);
    }
}
