package org.halfsample.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.halfsample.file.binary.MissingCodes;
import org.halfsample.file.binary.Variable;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;

/** Missing values that a file does not declare: the user's rules for them, and a warning where labels suggest some. */
final class MissingRules {
    private static final String OPTION = Setting.MISSING_CODES.hint();
    private static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)";
    private static final Pattern RANGE =
            Pattern.compile("(LO|" + NUMBER + ")\\s+THRU\\s+(HI|" + NUMBER + ")|(" + NUMBER + ")");
    private static final Pattern NONRESPONSE = Pattern.compile(
            "\\b(refus(ed|al)|(don.?t|do not) know|no (answer|response)|missing|inapplicable|niu"
                    + "|not (applicable|ascertained|asked|stated|in universe))\\b",
            Pattern.CASE_INSENSITIVE);

    private MissingRules() {}

    /** Applies rules such as "income, rent = 7777, 9999; q* = LO THRU -1" to the numeric variables that they name. */
    static List<Variable> apply(String rules, List<Variable> variables) {
        List<Variable> changed = new ArrayList<>(variables);
        List<String> names = variables.stream().map(Variable::name).toList();
        for (String rule : rules.split(";", -1)) {
            if (!rule.isBlank()) {
                String[] sides = rule.split("=", -1);
                if (sides.length != 2 || sides[0].replace(',', ' ').isBlank()) {
                    throw notUnderstood(rule);
                }
                List<MissingCodes.Range> ranges = Arrays.stream(sides[1].split(",", -1))
                        .map(code -> range(code, rule))
                        .toList();
                for (int v : numeric(Selection.of(sides[0], names, OPTION), variables, rule)) {
                    changed.set(v, changed.get(v).withMissing(ranges));
                }
            }
        }
        return List.copyOf(changed);
    }

    private static int[] numeric(int[] named, List<Variable> variables, String rule) {
        int[] numeric =
                Arrays.stream(named).filter(v -> !variables.get(v).isText()).toArray();
        if (numeric.length == 0) {
            throw new InputException(
                    "The rule '" + rule.strip() + "' names only text.", "Name a numeric variable " + OPTION + ".");
        }
        return numeric;
    }

    private static MissingCodes.Range range(String code, String rule) {
        Matcher parts = RANGE.matcher(code.strip().toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            throw notUnderstood(rule);
        }
        boolean single = parts.group(3) != null;
        double low = bound(parts.group(single ? 3 : 1));
        double high = bound(parts.group(single ? 3 : 2));
        if (low > high) {
            throw notUnderstood(rule);
        }
        return new MissingCodes.Range(low, high);
    }

    private static double bound(String text) {
        return switch (text) {
            case "LO" -> Double.NEGATIVE_INFINITY;
            case "HI" -> Double.POSITIVE_INFINITY;
            default -> Double.parseDouble(text);
        };
    }

    private static InputException notUnderstood(String rule) {
        return new InputException(
                "The rule '" + rule.strip() + "' for missing codes is not understood.",
                "Write rules like 'income, rent = 7777, 9999; q* = -9 THRU -1' " + OPTION + ".");
    }

    /** A warning if one of these variables has a code that counts although its English label says it is no answer. */
    static Optional<String> warning(List<Variable> variables) {
        List<String> found = variables.stream()
                .filter(variable -> !variable.isText())
                .flatMap(variable -> variable.valueLabels().entrySet().stream()
                        .filter(label -> !variable.isMissing(label.getKey()))
                        .filter(label -> NONRESPONSE.matcher(label.getValue()).find())
                        .sorted(Map.Entry.comparingByKey(Comparator.comparing(Label::of)))
                        .map(label -> variable.name() + " = " + label.getKey() + " (" + label.getValue() + ")"))
                .toList();
        return found.isEmpty()
                ? Optional.empty()
                : Optional.of("The file does not declare these codes missing, so they count as answers: "
                        + Phrases.list(found) + ". If they should not, name them " + OPTION + ".");
    }
}
