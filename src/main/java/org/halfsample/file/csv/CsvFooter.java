package org.halfsample.file.csv;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.halfsample.file.csv.CsvSample.Line;
import org.jspecify.annotations.Nullable;

/**
 * What stands below a table and is no part of it: rows of totals, and notes.
 *
 * @param start the position of its first byte
 * @param text its first cell
 * @param totals whether it starts with a row of totals
 */
record CsvFooter(long start, String text, boolean totals) {
    private static final int TAIL_BYTES = 1 << 16;
    private static final Pattern PROSE = Pattern.compile("[*#] .*|\\*.*|.*:( .*)?|\\S+ +\\S+ +\\S.*");
    private static final Pattern TOTAL = Pattern.compile(
            "(?i)((grand|overall) )?(totals?|sum|average|mean|summe|gesamt|insgesamt|totaal|totale|somme|suma):?");

    /** The footer of a file; null if it has none. */
    static @Nullable CsvFooter find(Path path, long size, CsvLayout layout, CsvSample sample) throws IOException {
        long from = Math.max(layout.body(), size - TAIL_BYTES);
        if (layout.width() < 2 || from >= size) {
            return null;
        }
        List<Line> lines = new ArrayList<>();
        if (!readBackwards(tail(path, from, size), layout, sample, lines)) {
            return null;
        }
        // A lone word right below the rows may be a row that was cut off, which must not be passed over.
        boolean apart = false;
        for (Line line : lines) {
            if (line.filled() == 0) {
                apart = true;
            } else if (isTotal(line, sample)
                    || apart
                    || PROSE.matcher(line.cells().get(0)).matches()) {
                return new CsvFooter(from + line.start(), line.cells().get(first(line)), isTotal(line, sample));
            }
        }
        return null;
    }

    /** The bytes from one position to another, and room for the scanner's line feed. */
    private static byte[] tail(Path path, long from, long size) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            in.skipNBytes(from);
            byte[] bytes = in.readNBytes((int) (size - from));
            return Arrays.copyOf(bytes, bytes.length + 1);
        }
    }

    /** Collects the lines below the last row, in the file's order, and tells whether there is such a row. */
    private static boolean readBackwards(byte[] bytes, CsvLayout layout, CsvSample sample, List<Line> lines) {
        CsvScanner scanner = new CsvScanner(bytes, bytes.length - 1, layout.delimiter());
        // The first byte may be the second of the header's CRLF.
        for (int end = bytes.length - 1; end > 0; ) {
            int start = end;
            int quotes = 0;
            while (start > 0 && !CsvScanner.endsLine(bytes[start - 1])) {
                quotes += bytes[--start] == '"' ? 1 : 0;
            }
            Line line = sample.line(scanner, bytes, start);
            boolean whole = quotes % 2 == 0 && line.sound();
            if (!whole || !(line.filled() == 0 || isText(line) || isTotal(line, sample))) {
                return true;
            }
            lines.add(0, line);
            end = start > 1 && bytes[start - 1] == '\n' && bytes[start - 2] == '\r' ? start - 2 : start - 1;
        }
        return false;
    }

    private static boolean isText(Line line) {
        return line.filled() == 1 && !Numerals.isNumber(line.cells().get(0));
    }

    /** Among names or other text, the word could be a value like any other. */
    private static boolean isTotal(Line line, CsvSample sample) {
        int column = first(line);
        return line.filled() > 1
                && TOTAL.matcher(line.cells().get(column)).matches()
                && sample.startsWithNumbers(column, line.cells().get(column));
    }

    private static int first(Line line) {
        int column = 0;
        while (column < line.filled() - 1 && line.cells().get(column).isEmpty()) {
            column++;
        }
        return column;
    }

    /** Tells the user what was passed over, which starts in this line. */
    String note(String line) {
        String shown = text.length() > 60 ? text.substring(0, 60) + "..." : text;
        return "Took '" + shown + "' in " + line + " for " + (totals ? "a row of totals" : "a note below the table")
                + ", and left out the lines from there on.";
    }
}
