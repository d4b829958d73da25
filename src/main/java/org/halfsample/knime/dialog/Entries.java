package org.halfsample.knime.dialog;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.halfsample.table.InputException;
import org.jspecify.annotations.Nullable;

/** Reads what was entered in a dialog's fields. Each method takes the option's title for its message. */
public final class Entries {
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\s]+");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private Entries() {}

    /** The column in a picker. */
    public static String column(@Nullable String picked, String option) {
        if (picked == null || picked.isEmpty()) {
            throw new InputException(
                    "A column is still to be chosen.", "Choose it in the dialog " + named(option) + ".");
        }
        return picked;
    }

    /** The column in a picker that has a check box; null if that is cleared. */
    public static @Nullable String optionalColumn(Optional<String> picked, String option) {
        if (picked.filter(String::isEmpty).isPresent()) {
            throw new InputException(
                    "A column is still to be chosen.", "Choose it, or clear the check box " + named(option) + ".");
        }
        return picked.orElse(null);
    }

    /** At least one number. Commas, semicolons and spaces separate them. */
    public static List<Double> numbers(String text, String option) {
        List<String> words =
                SEPARATOR.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
        if (words.isEmpty() || !words.stream().allMatch(NUMBER.asMatchPredicate())) {
            throw new InputException(
                    "'" + text + "' is no list of numbers.",
                    "Write them with decimal points, and commas between them " + named(option) + ".");
        }
        return words.stream().map(Double::valueOf).toList();
    }

    /** The texts between commas, without the spaces around them. */
    public static List<String> texts(String text) {
        return Arrays.stream(text.split(",", -1))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    /** How a message points to an option. */
    public static String named(String option) {
        return "(option \"" + option + "\")";
    }
}
