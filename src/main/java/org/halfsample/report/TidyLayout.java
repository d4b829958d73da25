package org.halfsample.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.halfsample.table.Cells;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;
import org.halfsample.table.RowCursor;

/** Lays out an ordinary table as it is, so that its workbook can be read again as data. */
@Internal
public final class TidyLayout {
    private static final int MOST_CELLS = 500_000;
    private static final int DIGITS = 4;
    private static final int MOST_DECIMALS = 6;
    private static final double WIDEST_RANGE = 1000;
    private static final double LARGEST_FIXED = 1e15;
    private static final Pattern P_VALUE = Pattern.compile("p_(value|holm|adjusted).*");
    // A code with leading zeros, or with more digits than a spreadsheet keeps, is no number.
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d{1,30})?([eE][-+]?\\d{1,2})?");

    private TidyLayout() {}

    /** Whether a table is small enough to be laid out. */
    public static boolean fits(DataSource table) {
        long room = MOST_CELLS / Math.max(1, table.schema().columns().size());
        try (RowCursor rows = table.open(new int[0])) {
            while (room >= 0 && rows.next()) {
                room--;
            }
        }
        return room >= 0;
    }

    static LaidOutTable of(String name, DataSource table) {
        return LaidOutTable.of(
                name,
                List.of(table.schema().names().stream().map(Heading::of).toList()),
                rows(table.schema().columns(), texts(table)));
    }

    /** Rows without stubs, from each column's texts at full precision. */
    public static List<Row> rows(List<Column> columns, List<List<String>> texts) {
        int estimate = columns.stream().map(Column::name).toList().indexOf("estimate");
        List<List<Cell>> cells = IntStream.range(0, columns.size())
                .mapToObj(c -> cells(columns.get(c), texts.get(c), estimate < 0 ? 0 : c < estimate ? -1 : 1))
                .toList();
        return IntStream.range(0, columns.isEmpty() ? 0 : texts.get(0).size())
                .mapToObj(row ->
                        Row.of("", cells.stream().map(column -> column.get(row)).toList()))
                .toList();
    }

    /** Each column's cells at full precision, and empty where they are missing. */
    static List<List<String>> texts(DataSource table) {
        if (!fits(table)) {
            throw new InputException(
                    "The table has more than " + Phrases.whole(MOST_CELLS) + " cells, which is too many to lay out.",
                    "Write it as CSV, or keep fewer rows.");
        }
        List<Column> columns = table.schema().columns();
        List<List<String>> texts =
                columns.stream().<List<String>>map(column -> new ArrayList<>()).toList();
        try (RowCursor row = Cells.openAll(table)) {
            while (row.next()) {
                for (int c = 0; c < columns.size(); c++) {
                    texts.get(c)
                            .add(Objects.toString(
                                    Cells.text(row, c, columns.get(c).type(), false), ""));
                }
            }
        }
        return texts;
    }

    /** A side below 0 is that of a result's keys, and one above 0 that of its figures. */
    private static List<Cell> cells(Column column, List<String> texts, int side) {
        ColumnType type = column.type();
        boolean numeric = type == ColumnType.DOUBLE
                || (type != ColumnType.TEXT
                        && texts.stream()
                                .allMatch(text ->
                                        text.isEmpty() || NUMBER.matcher(text).matches()));
        if (!numeric) {
            return texts.stream().map(Cell::of).toList();
        }
        double[] values = texts.stream()
                .mapToDouble(text -> text.isEmpty() ? Double.NaN : Double.parseDouble(text))
                .toArray();
        Notation notation = side < 0 ? Notation.plain() : notation(column.name(), values, side > 0);
        return IntStream.range(0, values.length)
                .mapToObj(
                        row -> Double.isFinite(values[row]) ? Cell.of(values[row], notation) : Cell.of(texts.get(row)))
                .toList();
    }

    /** Decimals that a whole column shares, unless its numbers differ too much in size. */
    private static Notation notation(String name, double[] values, boolean figures) {
        if (P_VALUE.matcher(name).matches()) {
            return Notation.P_VALUE;
        }
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        int written = 0;
        for (double value : values) {
            if (Double.isFinite(value) && value != 0) {
                least = Math.min(least, Math.abs(value));
                most = Math.max(most, Math.abs(value));
                BigDecimal number = BigDecimal.valueOf(value).round(MathContext.DECIMAL64);
                written = Math.max(written, number.stripTrailingZeros().scale());
            }
        }
        if (written == 0 && most < LARGEST_FIXED) {
            return figures ? Notation.WHOLE : Notation.plain();
        }
        int needed = Math.min(
                written,
                Math.max(
                        Notation.significant(DIGITS - 1).decimalsOf(least),
                        Notation.significant(DIGITS).decimalsOf(most)));
        boolean shared =
                needed <= MOST_DECIMALS && most < LARGEST_FIXED && (needed <= 2 || most / least <= WIDEST_RANGE);
        return shared ? Notation.decimals(needed) : Notation.significant(DIGITS);
    }
}
