package org.halfsample.table.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnInfo;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;

/** One column of stacked tables: where each has it, and the type and the labels that suit them all. */
final class StackedColumn {
    private final String name;
    private final int[] positions;
    private final SortedMap<Label, String> valueLabels = new TreeMap<>();
    private final SortedMap<Label, String> conflicts = new TreeMap<>();
    private ColumnType type;
    private String label = "";
    private boolean floats;

    StackedColumn(Column first, int parts) {
        this.name = first.name();
        this.type = first.type();
        this.positions = new int[parts];
        Arrays.fill(positions, -1);
    }

    void add(int part, DataSource table, int position) {
        positions[part] = position;
        ColumnType own = table.schema().columns().get(position).type();
        if (own != type) {
            type = own.fitsDouble() && type.fitsDouble() ? ColumnType.DOUBLE : ColumnType.UNTYPED;
        }
        ColumnInfo info = table.info(position);
        label = label.isEmpty() ? info.label() : label;
        floats |= info.floats();
        info.valueLabels().forEach((code, text) -> {
            String earlier = valueLabels.putIfAbsent(code, text);
            if (earlier != null && !earlier.equalsIgnoreCase(text)) {
                conflicts.putIfAbsent(code, code + " ('" + earlier + "' and '" + text + "')");
            }
        });
    }

    /** Its position in one table; -1 if that lacks it. */
    int position(int part) {
        return positions[part];
    }

    Column column() {
        return new Column(name, type);
    }

    ColumnInfo info() {
        return new ColumnInfo(label, valueLabels, floats);
    }

    /** What someone who reads it should know, given the names of the tables. */
    List<String> notes(List<String> tables) {
        List<String> notes = new ArrayList<>();
        List<String> lacking = IntStream.range(0, positions.length)
                .filter(part -> positions[part] < 0)
                .mapToObj(tables::get)
                .toList();
        if (!lacking.isEmpty()) {
            notes.add("Column '" + name + "' is not in " + Phrases.list(lacking) + ", and is missing in those rows.");
        }
        if (!conflicts.isEmpty()) {
            notes.add("The stacked tables label codes of column '" + name + "' differently: "
                    + Phrases.list(conflicts.values()) + ". Recode the column if their meaning has changed.");
        }
        return notes;
    }
}
