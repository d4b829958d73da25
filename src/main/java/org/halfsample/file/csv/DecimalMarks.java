package org.halfsample.file.csv;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.halfsample.file.csv.Numerals.Mark;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/**
 * How each column of a file spells its numbers, as far as its first rows show that. A column's own cells come first.
 * Where they leave a doubt, as 1,234 does, other columns of numbers may suggest the mark, but never unannounced.
 *
 * @param usual the mark that the blocks read quickly; null if the file shows none, or both
 * @param columns the numerals of each column
 * @param guesses what to tell the user, for each column that takes its mark from another
 */
record DecimalMarks(@Nullable Mark usual, List<Numerals> columns, Map<Integer, String> guesses) {
    // 1,3 may as well be two answers to one question.
    private static final Pattern LIST = Pattern.compile("[1-9]\\d?,[1-9]\\d?");
    private static final Pattern WHOLE = Pattern.compile("[-+]?[1-9]\\d{0,2}");

    /** Those of a comma-separated file. */
    static DecimalMarks plain(int width) {
        return new DecimalMarks(
                Mark.POINT,
                IntStream.range(0, width).mapToObj(c -> Numerals.PLAIN).toList(),
                Map.of());
    }

    /** Settles the marks from the first rows and from the one that the user named. */
    static DecimalMarks of(List<String> names, List<List<String>> rows, @Nullable Mark named) {
        List<Sample> samples = IntStream.range(0, names.size())
                .mapToObj(c -> new Sample(names.get(c), rows, c))
                .toList();
        List<Sample> witnesses = samples.stream().filter(Sample::isWitness).toList();
        Mark suggested = only(witnesses);
        Mark usual = named == null || suggested == named.other() ? only(samples) : named;
        List<Numerals> columns = new ArrayList<>();
        Map<Integer, String> guesses = new HashMap<>();
        for (Sample sample : samples) {
            Mark own = only(List.of(sample));
            if (named != null) {
                boolean contradicted = (sample.shown.isEmpty() ? suggested : own) == named.other();
                columns.add(contradicted ? Numerals.unsure(null) : Numerals.named(named));
            } else if (!sample.shown.isEmpty()) {
                columns.add(own == null ? Numerals.unsure(null) : Numerals.shown(own));
            } else if (suggested != null && sample.mayHaveFractions(suggested)) {
                guesses.put(columns.size(), guess(sample, witnesses.get(0), suggested));
                columns.add(Numerals.shown(suggested));
            } else {
                columns.add(Numerals.unsure(usual));
            }
        }
        return new DecimalMarks(usual, columns, guesses);
    }

    private static @Nullable Mark only(List<Sample> samples) {
        Set<Mark> shown = EnumSet.noneOf(Mark.class);
        samples.forEach(sample -> shown.addAll(sample.shown));
        return shown.size() == 1 ? shown.iterator().next() : null;
    }

    private static String guess(Sample sample, Sample witness, Mark mark) {
        return "Took '" + sample.doubtful(mark).get(0) + "' in column '" + sample.name + "' for a fraction, since"
                + " column '" + witness.name + "' has that decimal mark. If it means thousands, correct the file;"
                + " otherwise name the mark " + Setting.DECIMAL_MARK.hint() + ".";
    }

    /** The first values of one column. */
    private static final class Sample {
        private final String name;
        private final List<String> cells = new ArrayList<>();
        private final Set<Mark> shown = EnumSet.noneOf(Mark.class);

        Sample(String name, List<List<String>> rows, int column) {
            this.name = name;
            for (List<String> row : rows) {
                String cell = column < row.size() ? row.get(column) : "";
                if (!cell.isEmpty() && !CsvRows.isMissing(cell)) {
                    cells.add(cell);
                }
                for (Mark mark : Mark.values()) {
                    if (!shown.contains(mark) && mark.isShownBy(cell)) {
                        shown.add(mark);
                    }
                }
            }
        }

        /** Whether it holds only numbers, and shows its mark by one that can be nothing else. */
        boolean isWitness() {
            if (shown.size() != 1) {
                return false;
            }
            Mark mark = shown.iterator().next();
            return cells.stream().allMatch(mark::spells)
                    && cells.stream()
                            .anyMatch(cell ->
                                    mark.isShownBy(cell) && !LIST.matcher(cell).matches());
        }

        List<String> doubtful(Mark mark) {
            return cells.stream().filter(mark::isInDoubt).toList();
        }

        /** What prints 950 without decimals would not print 12.5 as 12,500, so such a column has thousands. */
        boolean mayHaveFractions(Mark mark) {
            List<String> doubtful = doubtful(mark);
            boolean grouped = doubtful.stream().anyMatch(cell -> cell.endsWith("0"))
                    && cells.stream().anyMatch(cell -> WHOLE.matcher(cell).matches());
            return !doubtful.isEmpty() && !grouped && cells.stream().allMatch(mark::spells);
        }
    }
}
