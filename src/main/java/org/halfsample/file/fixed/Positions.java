package org.halfsample.file.fixed;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.halfsample.file.binary.MissingCodes;
import org.halfsample.file.binary.Variable;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.RowCursor;
import org.halfsample.table.Setting;

/** Reads a table with a row for each variable of a fixed-width file, under the headings that codebooks use. */
@Internal
public final class Positions {
    private final DataSource table;
    private final int name;
    private final int start;
    private final int end;
    private final int width;
    private final int decimals;
    private final int type;
    private final int label;
    private long row = -1;

    private Positions(DataSource table) {
        this.table = table;
        this.name = column("name|variable|var(iable)?name|column(name)?|field(name)?");
        this.start = column("(start(ing)?|begin|first)(pos(ition)?|col(umn)?)?|from|position");
        this.end = column("(end(ing)?|last|stop)(pos(ition)?|col(umn)?)?|to");
        this.width = column("(field)?(width|length)|len|size");
        this.decimals = column("(implied)?decimals?(places)?|dec|dcml");
        this.type = column("(data)?type");
        this.label = column("(variable)?label|description");
    }

    /** Takes the table, and what messages call it. */
    public static FixedLayout read(DataSource table, String tableName) {
        return new Positions(table).layout(tableName);
    }

    /** The first column whose heading, by its letters alone, fits; -1 if none does. */
    private int column(String pattern) {
        List<String> names = table.schema().names();
        return IntStream.range(0, names.size())
                .filter(c -> names.get(c)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^a-z]", "")
                        .matches(pattern))
                .findFirst()
                .orElse(-1);
    }

    private FixedLayout layout(String tableName) {
        if (name < 0 || (start < 0 && width < 0) || (end < 0 && width < 0)) {
            throw new InputException(
                    tableName + " is neither a DDI file nor a table of positions; its columns are "
                            + Phrases.list(table.schema().names()) + ".",
                    "Give a table with the columns name, start, and end or width " + Setting.DICTIONARY.hint() + ".");
        }
        List<Field> fields = new ArrayList<>();
        Set<String> names = new HashSet<>();
        try (RowCursor cells =
                table.open(IntStream.range(0, table.schema().columns().size()).toArray())) {
            while (cells.next()) {
                row++;
                Field field = field(
                        cells,
                        fields.isEmpty() ? 0 : fields.get(fields.size() - 1).end());
                if (!names.add(field.variable().name())) {
                    throw wrong("repeats the name '" + field.variable().name() + "'", "Give each column its own.");
                }
                fields.add(field);
            }
        }
        if (fields.isEmpty()) {
            throw new InputException(tableName + " has no rows.", "Give it one for each column of the data.");
        }
        return new FixedLayout(tableName, fields, null, false, null);
    }

    /** Without a column of starts, each field follows the one before. */
    private Field field(RowCursor cells, int endBefore) {
        if (text(cells, name).isEmpty()) {
            throw wrong("has no name", "Give it one, or delete the row.");
        }
        long first = start < 0 ? endBefore + 1L : whole(cells, start);
        boolean byWidth = end < 0 || (width >= 0 && text(cells, end).isEmpty());
        long last = byWidth ? first + whole(cells, width) - 1 : whole(cells, end);
        long implied = text(cells, decimals).isEmpty() ? 0 : whole(cells, decimals);
        if (!Field.isPossible(first, last, implied)) {
            throw wrong(
                    "has the positions " + first + " to " + last + " and " + implied + " decimals",
                    "Count positions from 1, include the last, and give at most " + Field.MOST_DECIMALS + " decimals.");
        }
        if (!byWidth && !text(cells, width).isEmpty() && whole(cells, width) != last - first + 1) {
            throw wrong("has a width that does not fit its start and end", "Include the last position in both.");
        }
        ColumnType stored = type(text(cells, type), implied);
        Variable variable = new Variable(
                text(cells, name),
                text(cells, label),
                stored,
                false,
                Field.format(stored, last - first + 1, implied),
                null,
                Map.of(),
                MissingCodes.NONE);
        return new Field(variable, (int) first - 1, (int) last, (int) implied, List.of());
    }

    private ColumnType type(String word, long implied) {
        if (word.isEmpty()) {
            return implied > 0 ? ColumnType.DOUBLE : ColumnType.UNTYPED;
        }
        if (word.matches("(?i)text|str(ing|\\d*)|char(acter)?|alpha(numeric)?|[$ac]")) {
            return ColumnType.TEXT;
        }
        if (word.matches("(?i)num(ber|eric)?|int(eger)?|byte|long|float|double|real|decimal|[nfid]")) {
            return ColumnType.DOUBLE;
        }
        throw wrong("has the type '" + word + "'", "Write number or text, or leave it empty.");
    }

    private String text(RowCursor cells, int column) {
        if (column < 0) {
            return "";
        }
        return table.schema().columns().get(column).type().fitsDouble()
                ? Label.of(cells.number(column)).text()
                : Label.of(cells.text(column)).text().strip();
    }

    private int whole(RowCursor cells, int column) {
        double value = Label.of(text(cells, column)).number();
        if (value != (int) value) {
            throw wrong(
                    "has '" + text(cells, column) + "' under '"
                            + table.schema().names().get(column) + "'",
                    "Write one whole number there.");
        }
        return (int) value;
    }

    private InputException wrong(String finding, String remedy) {
        return new InputException("The variable in " + table.describeRow(row) + " " + finding + ".", remedy);
    }
}
