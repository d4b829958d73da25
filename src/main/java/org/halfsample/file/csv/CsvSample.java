package org.halfsample.file.csv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.halfsample.file.csv.Numerals.Mark;
import org.halfsample.file.disk.Head;
import org.halfsample.table.Label;
import org.jspecify.annotations.Nullable;

/** The first lines of a text file as one delimiter would split them, and the layout that they then show. */
final class CsvSample {
    private static final int MOST_LINES = 200;
    private static final int ENOUGH_LINES = 30;
    private static final int ENOUGH_BYTES = 1 << 14;
    // Of delimiters that fit equally well the first is taken: commas are the likeliest to stand inside the cells.
    private static final byte[] DELIMITERS = {'\t', ';', '|', ','};

    private final byte delimiter;
    private final List<Line> lines = new ArrayList<>();
    private int usualWidth;
    private int agreeing;
    private boolean cut;

    private CsvSample(Head head, int start, byte delimiter) {
        this.delimiter = delimiter;
        CsvScanner scanner = new CsvScanner(head.bytes, head.length, delimiter);
        Map<Integer, Integer> widths = new HashMap<>();
        int at = start;
        while (at < head.length && lines.size() < (at < ENOUGH_BYTES ? MOST_LINES : ENOUGH_LINES)) {
            Line line = line(scanner, head.bytes, at);
            cut = !head.whole && (line.end > head.length || scanner.sawUnclosed());
            if (cut) {
                break;
            }
            at = line.end;
            if (line.filled() > 0 || !line.sound) {
                lines.add(line);
                count(line, widths);
            }
        }
    }

    private void count(Line line, Map<Integer, Integer> widths) {
        int same = widths.getOrDefault(line.cells.size(), 0) + (line.sound ? 1 : 0);
        widths.put(line.cells.size(), same);
        if (same > agreeing || (same == agreeing && line.cells.size() > usualWidth)) {
            agreeing = same;
            usualWidth = line.cells.size();
        }
    }

    Line line(CsvScanner scanner, byte[] bytes, int start) {
        List<String> cells = new ArrayList<>();
        int at = start - 1;
        boolean utf8 = true;
        do {
            at = scanner.field(at + 1);
            String text = scanner.text();
            utf8 &= text.indexOf(0xFFFD) < 0 || scanner.isUtf8();
            cells.add(CsvScanner.strip(text));
        } while (bytes[at] == delimiter);
        boolean sound = CsvScanner.endsLine(bytes[at]);
        while (!CsvScanner.endsLine(bytes[at])) {
            at++;
        }
        return new Line(cells, start, at + 1, sound, utf8);
    }

    /** Splits at the delimiter that Excel's line "sep=;" names, or else at the one that fits best. */
    static CsvSample of(Head head) {
        int start = head.has(0, "\u00ef\u00bb\u00bf") ? 3 : 0;
        if (head.has(start, "sep=") && start + 5 < head.length && CsvScanner.endsLine(head.bytes[start + 5])) {
            return new CsvSample(head, start + 6, head.bytes[start + 4]);
        }
        CsvSample best = null;
        for (byte delimiter : DELIMITERS) {
            if (delimiter == ',' || head.mentions(delimiter)) {
                CsvSample sample = new CsvSample(head, start, delimiter);
                boolean better = best == null || best.share() == 0 || sample.share() > best.share();
                best = better ? sample : best;
            }
        }
        return Objects.requireNonNull(best);
    }

    /** The share of the lines that have the usual number of fields, if that is more than one. */
    private double share() {
        return usualWidth > 1 && !isPadding() ? (double) agreeing / lines.size() : 0;
    }

    /** Tabs that only line up the columns follow another delimiter. */
    private boolean isPadding() {
        String first = header().cells.get(0);
        return delimiter == '\t' && (first.endsWith(",") || first.endsWith(";"));
    }

    /** Whether more of the file is needed to tell its layout. */
    boolean isTooShort() {
        return cut && lines.size() < ENOUGH_LINES;
    }

    boolean isEmpty() {
        return lines.isEmpty();
    }

    Line header() {
        return lines.get(headerIndex());
    }

    /**
     * A title is a line with only its first cell filled, or a comment. One with several cells must be narrower than
     * the table, and is passed over only for a line that has names in every column.
     */
    private int headerIndex() {
        int filled = filledWidth(0);
        int first = 0;
        while (first < lines.size() - 1 && lines.get(first).isTitle(filled)) {
            first++;
        }
        int full = first;
        while (full < lines.size() - 1 && lines.get(full).filled() < filled) {
            full++;
        }
        Line candidate = lines.get(full);
        return full > first && candidate.cells.size() == usualWidth && candidate.hasOnlyNames() ? full : first;
    }

    private int filledWidth(int from) {
        int filled = 0;
        for (Line line : lines.subList(from, lines.size())) {
            filled = line.cells.size() == usualWidth ? Math.max(filled, line.filled()) : filled;
        }
        return filled;
    }

    CsvLayout layout(@Nullable Mark named) {
        int index = headerIndex();
        Line header = lines.get(index);
        // Delimiters at the end of the header make columns only if these hold something.
        int width = Math.min(header.cells.size(), Math.max(header.filled(), filledWidth(index)));
        List<String> names = List.copyOf(header.cells.subList(0, width));
        DecimalMarks marks = delimiter == ',' && named == null
                ? DecimalMarks.plain(width)
                : DecimalMarks.of(names, rows(index + 1, width), named);
        return new CsvLayout(delimiter, marks, names, header.start, header.end, index > 0);
    }

    /** The cells of the lines from one on, but for lone cells such as notes. */
    private List<List<String>> rows(int from, int width) {
        return lines.subList(from, lines.size()).stream()
                .filter(line -> line.filled() > 1 || width == 1)
                .map(Line::cells)
                .toList();
    }

    /** Whether a column holds numbers, and only those, until a word first comes or the sample ends. */
    boolean startsWithNumbers(int column, String word) {
        List<String> cells = rows(headerIndex() + 1, usualWidth).stream()
                .map(row -> column < row.size() ? row.get(column) : "")
                .takeWhile(cell -> !cell.equals(word))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return cells.size() > 1 && cells.stream().allMatch(Numerals::isNumber);
    }

    /** One record, which is sound if its quotation marks are in order. */
    record Line(List<String> cells, int start, int end, boolean sound, boolean utf8) {
        /** The number of cells up to the last that is not empty. */
        int filled() {
            int count = cells.size();
            while (count > 0 && cells.get(count - 1).isEmpty()) {
                count--;
            }
            return count;
        }

        private boolean isTitle(int tableWidth) {
            boolean comment = cells.get(0).startsWith("#") && filled() != tableWidth;
            return comment || (sound && filled() <= 1 && tableWidth > 1);
        }

        private boolean hasOnlyNames() {
            for (String cell : cells.subList(1, Math.max(1, filled()))) {
                if (cell.isEmpty()
                        || !Double.isNaN(Label.of(cell.replace(',', '.')).number())) {
                    return false;
                }
            }
            return true;
        }
    }
}
