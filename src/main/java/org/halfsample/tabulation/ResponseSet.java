package org.halfsample.tabulation;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/** The items of a multi-response set: which of their values count as chosen, and what their rows are called. */
final class ResponseSet {
    private static final Set<String> YES = Set.of("yes", "y", "checked", "selected");
    private static final Set<String> NO = Set.of("no", "n", "unchecked", "not selected");
    // What ends the question in an item's label, as in "Which do you use? Bus" or "Q3: Bus".
    private static final Pattern END_OF_QUESTION = Pattern.compile("(?::|\\s[-–]|(?<=\\?))\\s+");

    private final Outline.Variable variable;
    private final List<String> items;
    private final List<List<Label>> levels;
    private final Titles titles;
    private final List<Label> codes;
    private final boolean anyValue;

    /** Takes the levels that each item holds within the base, with the missing one. */
    ResponseSet(Outline.Variable variable, List<List<Label>> levels, Titles titles) {
        this.variable = variable;
        this.items = variable.columns();
        this.levels = levels;
        this.titles = titles;
        this.codes = variable.question().chosenCodes().stream().map(Label::of).toList();
        this.anyValue = codes.isEmpty()
                && IntStream.range(0, items.size())
                        .allMatch(item -> values(item).size() < 2
                                && values(item).stream().noneMatch(value -> means(item, value, NO, 0)));
    }

    private List<Label> values(int item) {
        return Stubs.withoutBlank(levels.get(item));
    }

    /** A label that says yes or no overrules the code, since some files code no as 1. */
    private boolean means(int item, Label value, Set<String> words, int code) {
        String word = titles.of(items.get(item), value).strip().toLowerCase(Locale.ROOT);
        return (YES.contains(word) || NO.contains(word))
                ? words.contains(word)
                : titles.code(items.get(item), value).number() == code;
    }

    private boolean isChosen(int item, Label value) {
        if (value.isMissing()) {
            return false;
        }
        String column = items.get(item);
        return codes.isEmpty()
                ? anyValue || means(item, value, YES, 1)
                : codes.stream().anyMatch(code -> titles.code(column, code).equals(titles.code(column, value)));
    }

    Stub stub(Consumer<String> warnings) {
        List<String> labels = items.stream().map(titles::of).toList();
        MatchResult question = sharedQuestion(labels);
        int cut = question == null ? 0 : question.end();
        List<Stub.Line> lines = IntStream.range(0, items.size())
                .mapToObj(item -> new Stub.Line(
                        items.get(item),
                        labels.get(item).substring(cut),
                        false,
                        item,
                        Stubs.positions(levels.get(item), value -> isChosen(item, value))))
                .toList();
        check(lines, warnings);
        String title = variable.question().title();
        if (title.isBlank()) {
            title = question == null ? variable.name() : labels.get(0).substring(0, question.start());
        }
        String base = variable.question().base() == SetBase.ALL
                ? "all rows, also those that left every item blank"
                : "those who answered at least one item";
        return new Stub(
                title,
                levels,
                lines,
                true,
                "several items can be chosen. The base is " + base + "; a blank item counts as not chosen.");
    }

    /** Where the longest question that all labels start with ends; null if there is none. */
    private static @Nullable MatchResult sharedQuestion(List<String> labels) {
        String first = labels.get(0);
        return END_OF_QUESTION
                .matcher(first)
                .results()
                .filter(end -> labels.stream()
                        .allMatch(label -> label.length() > end.end() && label.regionMatches(0, first, 0, end.end())))
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    private void check(List<Stub.Line> lines, Consumer<String> warnings) {
        List<Label> all = Stubs.withoutBlank(
                levels.stream().flatMap(List::stream).distinct().sorted().toList());
        if (lines.stream().allMatch(line -> line.levels().isEmpty())) {
            throw new InputException(
                    "No item of the set '" + variable.name() + "' is ever chosen: "
                            + (all.isEmpty() ? "all are blank." : "they hold " + Phrases.list(all) + "."),
                    "Say which code means that an item is chosen " + Setting.CHOSEN_CODES.hint() + ".");
        }
        List<Label> others = IntStream.range(0, items.size())
                .boxed()
                .flatMap(item -> values(item).stream().filter(value -> !isChosen(item, value)))
                .distinct()
                .sorted()
                .toList();
        if (codes.isEmpty() && others.size() > 1) {
            warnings.accept("In the set '" + variable.name() + "', the values " + Phrases.list(others)
                    + " count as not chosen. If that is wrong, make them missing, or say which codes count "
                    + Setting.CHOSEN_CODES.hint() + ".");
        }
    }
}
