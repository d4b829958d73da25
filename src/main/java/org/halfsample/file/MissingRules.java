package org.halfsample.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.halfsample.file.binary.MissingCodes;
import org.halfsample.file.binary.Variable;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;

/** Missing values that a file does not declare: the user's rules for them, and a warning where labels suggest some. */
final class MissingRules {
    private static final String OPTION = Setting.MISSING_CODES.hint();
    private static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)";
    private static final Pattern RANGE =
            Pattern.compile("(LO|" + NUMBER + ")\\s+THRU\\s+(HI|" + NUMBER + ")|(" + NUMBER + ")");
    private static final Pattern LETTERS = Pattern.compile("(\\.?)([a-zA-Z])\\s+(?i:THRU)\\s+\\1([a-zA-Z])");
    private static final Pattern WORD = Pattern.compile("\\.?[\\p{L}_][\\p{L}\\p{N}_./]*");
    private static final Pattern QUOTED = Pattern.compile("(['\"])(.+)\\1");
    private static final Pattern NONRESPONSE = Pattern.compile(
            "\\b(refus(ed|al)|(don.?t|do not) know|no (answer|response)|missing|inapplicable|n\\.?i\\.?u"
                    + "|not (applicable|ascertained|asked|stated|in universe))\\b",
            Pattern.CASE_INSENSITIVE);

    private final String rule;
    private final String names;
    private final List<MissingCodes.Range> ranges = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();

    private MissingRules(String rule) {
        this.rule = rule.strip();
        List<String> sides = split(rule, '=');
        if (sides.size() != 2 || sides.get(0).replace(',', ' ').isBlank()) {
            throw notUnderstood();
        }
        this.names = sides.get(0);
        split("," + sides.get(1), ',').stream().skip(1).map(String::strip).forEach(this::add);
    }

    /** Applies rules such as "income, rent = 7777, R; q* = LO THRU -1" to the variables that they name. */
    static List<Variable> apply(String rules, List<Variable> variables) {
        List<Variable> changed = new ArrayList<>(variables);
        for (String rule : split(rules, ';')) {
            if (!rule.isBlank()) {
                new MissingRules(rule).change(changed);
            }
        }
        return List.copyOf(changed);
    }

    /** A quotation mark counts only where a code starts, since a name may have an apostrophe. */
    private static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int closed = -1;
        char before = ' ';
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            if (at > closed && (letter == '\'' || letter == '"') && (before == '=' || before == ',')) {
                closed = text.indexOf(letter, at + 1);
            } else if (at > closed && letter == separator) {
                parts.add(text.substring(start, at));
                start = at + 1;
            }
            before = letter == ' ' ? before : letter;
        }
        parts.add(text.substring(start));
        return parts;
    }

    private void add(String code) {
        Matcher range = RANGE.matcher(code.toUpperCase(Locale.ROOT));
        Matcher letters = LETTERS.matcher(code);
        if (range.matches()) {
            boolean single = range.group(3) != null;
            addRange(bound(range.group(single ? 3 : 1)), bound(range.group(single ? 3 : 2)));
        } else if (letters.matches()) {
            addLetters(
                    letters.group(1),
                    letters.group(2).charAt(0),
                    letters.group(3).charAt(0));
        } else if (QUOTED.matcher(code).matches()) {
            texts.add(code.substring(1, code.length() - 1));
        } else if (WORD.matcher(code).matches()) {
            texts.add(code);
        } else {
            throw notUnderstood();
        }
    }

    private void addRange(double low, double high) {
        if (low > high) {
            throw notUnderstood();
        }
        ranges.add(new MissingCodes.Range(low, high));
    }

    private void addLetters(String prefix, char first, char last) {
        if (first > last || Character.isUpperCase(first) != Character.isUpperCase(last)) {
            throw notUnderstood();
        }
        for (char letter = first; letter <= last; letter++) {
            texts.add(prefix + letter);
        }
    }

    private static double bound(String text) {
        return switch (text) {
            case "LO" -> Double.NEGATIVE_INFINITY;
            case "HI" -> Double.POSITIVE_INFINITY;
            default -> Double.parseDouble(text);
        };
    }

    private void change(List<Variable> variables) {
        int[] named = Selection.of(names, variables.stream().map(Variable::name).toList(), OPTION);
        List<Variable> own = Arrays.stream(named).mapToObj(variables::get).toList();
        if (!ranges.isEmpty() && own.stream().allMatch(Variable::isText)) {
            throw new InputException(
                    "The rule '" + rule + "' names only text.",
                    "Name a numeric variable, or put the codes in quotes " + OPTION + ".");
        }
        // A numeric variable's .a is missing already, and it can hold no other letter.
        if (own.stream().noneMatch(MissingRules::holdsText) && !texts.stream().allMatch(text -> text.startsWith("."))) {
            throw notUnderstood();
        }
        for (int v : named) {
            Variable variable = variables.get(v);
            variables.set(
                    v,
                    variable.withMissing(
                            variable.isText() ? List.of() : ranges, holdsText(variable) ? texts : List.of()));
        }
    }

    private static boolean holdsText(Variable variable) {
        return variable.isText() || variable.stored() == ColumnType.UNTYPED;
    }

    private InputException notUnderstood() {
        return new InputException(
                "The rule '" + rule + "' for missing codes is not understood.",
                "Write rules like 'income, rent = 7777, 9999; q* = -9 THRU -1', with letter codes only for columns"
                        + " that can hold text " + OPTION + ".");
    }

    /** A warning if one of these columns has a code that counts although its English label says it is no answer. */
    static Optional<String> warning(DataSource data, int[] columns) {
        List<String> found = new ArrayList<>();
        for (int c : columns) {
            Column column = data.schema().columns().get(c);
            data.info(c).valueLabels().forEach((code, label) -> {
                boolean counts = column.type() != ColumnType.TEXT && !Double.isNaN(code.number());
                if (counts && NONRESPONSE.matcher(label).find()) {
                    found.add(column.name() + " = " + code + " (" + label + ")");
                }
            });
        }
        return found.isEmpty()
                ? Optional.empty()
                : Optional.of("The file does not declare these codes missing, so they count as answers: "
                        + Phrases.list(found) + ". If they should not, name them " + OPTION + ".");
    }
}
