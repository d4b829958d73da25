package org.halfsample.table;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the columns that hold only text, in a file that declares no types. A column's first number settles it. */
@Internal
public final class TextColumns {
    // An amount such as $1,200 or 12% is a number that is written wrongly, and no category.
    private static final Pattern AMOUNT = Pattern.compile("[-+\\p{Sc}\\h]*+[.,]?\\d[\\d.,'\\h]*+[%\\p{Sc}]?\\h*+");
    private static final int MOST_REMEMBERED = 1000;

    private TextColumns() {}

    /** Those of some columns that have no type and hold only text. */
    public static Set<String> among(List<String> names, DataSource data, Execution execution) {
        Schema schema = data.schema();
        Map<Integer, Set<String>> texts = new TreeMap<>();
        names.stream()
                .filter(name -> schema.column(name).type() == ColumnType.UNTYPED)
                .forEach(name -> texts.put(schema.indexOf(name), new HashSet<>()));
        if (texts.isEmpty()) {
            return Set.of();
        }
        try (RowCursor cursor =
                data.open(texts.keySet().stream().mapToInt(Integer::intValue).toArray())) {
            for (long row = 0; !texts.isEmpty() && cursor.next(); row++) {
                texts.entrySet().removeIf(column -> !mayBeText(cursor, column.getKey(), column.getValue()));
                if (row % Scan.BATCH_ROWS == 0) {
                    execution.stopIfCancelled();
                }
            }
        }
        return texts.entrySet().stream()
                .filter(column -> !column.getValue().isEmpty())
                .map(column -> schema.names().get(column.getKey()))
                .collect(Collectors.toSet());
    }

    private static boolean mayBeText(RowCursor cursor, int column, Set<String> seen) {
        String text = cursor.text(column);
        if (text == null || seen.contains(text)) {
            return true;
        }
        try {
            return Double.isNaN(cursor.number(column));
        } catch (NumberFormatException e) {
            if (seen.size() <= MOST_REMEMBERED) {
                seen.add(text);
            }
            return !AMOUNT.matcher(text).matches();
        }
    }
}
