package org.halfsample.table.view;

import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.halfsample.table.Phrases;
import org.halfsample.table.Spelling;
import org.jspecify.annotations.Nullable;

/** Finds columns by name. Letter case counts only where two columns differ in nothing else. */
final class Names {
    private Names() {}

    /** The column of this name; null if there is none. */
    static @Nullable String find(String wanted, Collection<String> names) {
        if (names.contains(wanted)) {
            return wanted;
        }
        List<String> alike = names.stream().filter(wanted::equalsIgnoreCase).toList();
        return alike.size() == 1 ? alike.get(0) : null;
    }

    /** What to do about a name that was not found. */
    static String suggestion(String wanted, Collection<String> names) {
        String nearest = Spelling.nearest(wanted, List.copyOf(names));
        return nearest == null ? "Choose one of " + Phrases.list(names) + "." : "Did you mean '" + nearest + "'?";
    }

    /** The columns that a pattern such as PV#MATH stands for. */
    static List<String> members(String pattern, Collection<String> names) {
        return names.stream().filter(regex(pattern, 0).asMatchPredicate()).toList();
    }

    /** A pattern with one # in the letter case of its columns; null if it has none. */
    static @Nullable String findPattern(String wanted, Collection<String> names) {
        if (wanted.indexOf('#') < 0 || wanted.indexOf('#') != wanted.lastIndexOf('#')) {
            return null;
        }
        if (!members(wanted, names).isEmpty()) {
            return wanted;
        }
        Pattern regex = regex(wanted, Pattern.CASE_INSENSITIVE);
        return names.stream()
                .map(regex::matcher)
                .filter(Matcher::matches)
                .map(found -> found.group().substring(0, found.start(1)) + "#"
                        + found.group().substring(found.end(1)))
                .findFirst()
                .orElse(null);
    }

    private static Pattern regex(String pattern, int flags) {
        return Pattern.compile(Pattern.quote(pattern).replace("#", "\\E(\\d+)\\Q"), flags);
    }
}
