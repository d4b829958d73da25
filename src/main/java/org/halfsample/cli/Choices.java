package org.halfsample.cli;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.halfsample.table.Phrases;
import picocli.CommandLine;

/** Reads options that take one of a few words, such as {@code two-groups}. */
final class Choices {
    private Choices() {}

    static void register(CommandLine line) {
        line.getSubcommands().values().forEach(Choices::registerOptions);
    }

    static void registerOptions(CommandLine command) {
        for (CommandLine.Model.OptionSpec option : command.getCommandSpec().options()) {
            if (option.type().isEnum()) {
                register(command, option.type());
            }
        }
    }

    private static <T> void register(CommandLine command, Class<T> type) {
        Map<String, T> words = new LinkedHashMap<>();
        for (T choice : type.getEnumConstants()) {
            words.put(Phrases.keyword((Enum<?>) choice), choice);
        }
        command.registerConverter(type, word -> {
            T choice = words.get(word.toLowerCase(Locale.ROOT).replace('_', '-'));
            if (choice == null) {
                throw new CommandLine.TypeConversionException(
                        "'" + word + "' is none of " + Phrases.list(words.keySet()));
            }
            return choice;
        });
    }
}
