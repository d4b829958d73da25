package org.halfsample.report.survey;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.halfsample.report.Cell;
import org.halfsample.report.Footnote;
import org.halfsample.tabulation.Flag;
import org.halfsample.tabulation.Tabulated;

/** The marks in a table's cells, each with its footnote. Only those that the table needs are handed out. */
final class Marks {
    /** What stands where there is no number, though none was suppressed. */
    static final Cell NO_NUMBER = Cell.of("–");

    private static final List<String> SYMBOLS = List.of("*", "†", "‡", "§", "¶", "#", "^", "~", "°");

    private final Look look;
    private final Map<Flag, String> marks = new EnumMap<>(Flag.class);
    private final List<Footnote> footnotes = new ArrayList<>();
    private final String withoutError;

    Marks(Tabulated figures, Look look) {
        this.look = look;
        List<Tabulated.Strip> strips = figures.blocks().stream()
                .flatMap(block -> block.lines().stream())
                .flatMap(line -> line.strips().stream())
                .toList();
        List<Tabulated.Entry> entries =
                strips.stream().flatMap(strip -> strip.entries().stream()).toList();
        Set<Flag> used = EnumSet.noneOf(Flag.class);
        entries.forEach(entry -> used.addAll(entry.flags()));
        used.forEach(flag -> marks.put(flag, add(figures.rules().reliability().explain(flag))));
        this.withoutError = entries.stream().anyMatch(this::lacksPrecision)
                ? add("The precision cannot be estimated: the sample holds none or all of the category, or too few"
                        + " primary sampling units or distinct values.")
                : "";
        if (entries.stream()
                        .anyMatch(entry ->
                                Double.isNaN(entry.value()) && entry.flags().isEmpty())
                || strips.stream()
                        .anyMatch(strip -> !strip.test().name().isEmpty()
                                && Double.isNaN(strip.test().p()))) {
            footnotes.add(new Footnote(NO_NUMBER.text(), "The sample is too small for an estimate or a test."));
        }
    }

    private String add(String text) {
        String mark = SYMBOLS.get(footnotes.size());
        footnotes.add(new Footnote(mark, text));
        return mark;
    }

    private boolean lacksPrecision(Tabulated.Entry entry) {
        double shown = switch (look.precision()) {
            case NONE -> 0;
            case SE -> entry.se();
            case INTERVAL -> entry.low() + entry.high();
            case MARGIN -> entry.margin();
        };
        return !Double.isNaN(entry.value()) && Double.isNaN(shown);
    }

    /** An entry's marks. */
    String of(Tabulated.Entry entry) {
        StringBuilder all = new StringBuilder();
        entry.flags().forEach(flag -> all.append(marks.get(flag)));
        return all.append(lacksPrecision(entry) ? withoutError : "").toString();
    }

    List<Footnote> footnotes() {
        return footnotes;
    }
}
