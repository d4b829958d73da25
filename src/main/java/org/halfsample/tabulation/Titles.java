package org.halfsample.tabulation;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.halfsample.table.ColumnInfo;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.RowCursor;
import org.halfsample.table.Schema;

/** The labels of variables and of their values. A column that holds the labels' texts still sorts by their codes. */
final class Titles {
    static final Titles NONE = new Titles(Map.of(), Map.of());

    // What Survey File Reader appends to the name of a column of labels that stands beside its codes.
    private static final String OF_LABELS = " (label)";

    private final Map<String, String> variables;
    private final Map<String, Map<Label, String>> values;

    private Titles(Map<String, String> variables, Map<String, Map<Label, String>> values) {
        this.variables = variables;
        this.values = values;
    }

    /** These and a table's, whose rows without a code label their variable. */
    Titles with(DataSource table) {
        Schema schema = table.schema();
        if (!schema.has("variable") || !schema.has("label")) {
            throw new InputException(
                    "The table of labels lacks the column '" + (schema.has("variable") ? "label" : "variable") + "'.",
                    "It needs the columns 'variable' and 'label', and for the labels of values also 'code'.");
        }
        Map<String, String> named = new HashMap<>(variables);
        Map<String, Map<Label, String>> coded = new HashMap<>();
        values.forEach((name, own) -> coded.put(name, new HashMap<>(own)));
        try (RowCursor rows =
                table.open(IntStream.range(0, schema.names().size()).toArray())) {
            while (rows.next()) {
                String variable = rows.text(schema.indexOf("variable"));
                String label = rows.text(schema.indexOf("label"));
                Label code = Label.of(schema.has("code") ? rows.text(schema.indexOf("code")) : null);
                if (variable == null || label == null || label.isBlank()) {
                    continue;
                }
                if (code.isMissing()) {
                    named.put(variable, label);
                } else {
                    coded.computeIfAbsent(variable, name -> new HashMap<>()).put(code, label);
                }
            }
        }
        return new Titles(named, coded);
    }

    /** These, and where they say nothing those that the data bring. */
    Titles over(DataSource data) {
        Map<String, String> named = new HashMap<>(variables);
        Map<String, Map<Label, String>> coded = new HashMap<>(values);
        for (String name : data.schema().names()) {
            ColumnInfo info = data.info(data.schema().indexOf(name));
            if (!info.label().isBlank()) {
                named.putIfAbsent(name, info.label());
            }
            Map<Label, String> own = new HashMap<>(info.valueLabels());
            own.putAll(valuesOf(name));
            coded.put(name, own);
        }
        return new Titles(named, coded);
    }

    private static String original(String column) {
        return column.endsWith(OF_LABELS) ? column.substring(0, column.length() - OF_LABELS.length()) : column;
    }

    private Map<Label, String> valuesOf(String column) {
        return values.getOrDefault(column, values.getOrDefault(original(column), Map.of()));
    }

    /** A variable's label, or else its name. */
    String of(String column) {
        return variables.getOrDefault(column, variables.getOrDefault(original(column), column));
    }

    /** A value's label, or else the value. */
    String of(String column, Label value) {
        return Objects.requireNonNullElse(valuesOf(column).get(value), value.shown());
    }

    /** The code behind a value that is the text of a label; any other value is its own code. */
    Label code(String column, Label value) {
        Map<Label, String> labels = valuesOf(column);
        if (labels.containsKey(value)) {
            return value;
        }
        return labels.entrySet().stream()
                .filter(entry -> entry.getValue().equals(value.text()))
                .map(Map.Entry::getKey)
                .min(Comparator.naturalOrder())
                .orElse(value);
    }

    /** The order of a column's values. */
    Comparator<Label> order(String column) {
        return Comparator.<Label, Label>comparing(value -> code(column, value)).thenComparing(value -> value);
    }
}
