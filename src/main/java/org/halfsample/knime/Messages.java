package org.halfsample.knime;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.halfsample.table.InputException;
import org.halfsample.table.Setting;
import org.knime.core.node.message.Message;

/**
 * The engine's messages as a node shows them. KNIME takes them as plain text, so markup in a user's label stays as it
 * is; control characters, which would break the line or be invisible, are spelt out.
 */
final class Messages {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

    private Messages() {}

    /** The summary holds the remedy too, because logs and the Catch Errors node keep nothing else. */
    static Message error(InputException cause) {
        return Message.fromSummary(shown(cause.problem() + " " + cause.remedy()));
    }

    /** A node has one warning, so the engine's go on a line each. */
    static String warning(List<String> warnings) {
        return warnings.stream().distinct().map(Messages::shown).collect(Collectors.joining("\n"));
    }

    private static String shown(String text) {
        return escape(Setting.respell(text, OptionTitles::of));
    }

    private static String escape(String text) {
        return CONTROL.matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(spell(found.group().charAt(0))));
    }

    private static String spell(char control) {
        return switch (control) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> String.format(Locale.ROOT, "\\u%04x", (int) control);
        };
    }
}
