package org.halfsample.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/**
 * Finds options that are given twice though they hold one value. Picocli would start their group afresh at the second,
 * and so forget every other option of the group.
 */
final class RepeatedOptions {
    private RepeatedOptions() {}

    /** The arguments without mere repetitions, which get a warning. Two different values are refused. */
    static String[] once(String[] args, CommandLine command, Consumer<String> notes) {
        List<String> kept = new ArrayList<>();
        Map<String, String> seen = new HashMap<>();
        List<String> words = List.of(args);
        int options = words.contains("--") ? words.indexOf("--") : args.length;
        int at = 0;
        while (at < options) {
            String[] parts = args[at].split("=", 2);
            OptionSpec option = command.getCommandSpec().optionsMap().get(parts[0]);
            boolean apart =
                    option != null && parts.length == 1 && option.arity().min() > 0 && at + 1 < options;
            String value = apart ? args[at + 1] : parts.length == 2 ? parts[1] : "true";
            int next = at + (apart ? 2 : 1);
            if (option == null || isNew(option, value, seen, command)) {
                kept.addAll(words.subList(at, next));
            } else {
                notes.accept("Warning: " + option.longestName() + " is given twice, and counts once.");
            }
            at = next;
        }
        kept.addAll(words.subList(options, args.length));
        return kept.toArray(String[]::new);
    }

    private static boolean isNew(OptionSpec option, String value, Map<String, String> seen, CommandLine command) {
        boolean keyed = option.typeInfo().isMap();
        if (option.isMultiValue() && !keyed) {
            return true;
        }
        String what = option.longestName() + (keyed ? " for '" + value.split("=", 2)[0] + "'" : "");
        String earlier = seen.putIfAbsent(what, value);
        if (earlier != null && !earlier.equals(value)) {
            throw new ParameterException(
                    command,
                    what + " is given twice, as '" + earlier + "' and as '" + value + "'. Give it once"
                            + switch (option.paramLabel()) {
                                case "COLUMN" -> "; if two columns are meant together, join them into one first.";
                                case "COLUMNS" -> "; if two columns are meant together, put a comma between them.";
                                default -> ".";
                            });
        }
        return earlier == null;
    }
}
