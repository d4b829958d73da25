package org.halfsample.file;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.halfsample.file.binary.Dates;
import org.halfsample.file.binary.Variable;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnInfo;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;

/** A file's dictionary as tables. */
@Internal
public final class Codebook {
    /** The columns of the table of variables. */
    public static final Schema VARIABLES = Schema.of(Column.join(
            Column.all(ColumnType.TEXT, "variable", "label", "type", "format", "missing_values"),
            Column.all(ColumnType.INTEGER, "value_labels")));
    /** The columns of the table of value labels. */
    public static final Schema VALUE_LABELS = Schema.of(Column.join(
            Column.all(ColumnType.TEXT, "variable", "code", "label"), Column.all(ColumnType.BOOLEAN, "missing")));

    private static final Comparator<Map.Entry<String, String>> BY_CODE = Map.Entry.comparingByKey(
            Comparator.<String, Label>comparing(Label::of).thenComparing(code -> code));

    private Codebook() {}

    /** The variables of any source. Where it declares no types, its first rows tell numbers from text. */
    public static Table variables(DataSource data) {
        if (data instanceof SurveyFile file) {
            return file.variables();
        }
        ColumnType[] types = ColumnTypes.ofFirstRows(
                data, IntStream.range(0, data.schema().columns().size()).toArray());
        Table.Builder table = Table.builder(VARIABLES);
        List<Column> columns = data.schema().columns();
        for (int c = 0; c < columns.size(); c++) {
            boolean text = types[c] == ColumnType.TEXT;
            ColumnInfo info = data.info(c);
            table.add(
                    columns.get(c).name(),
                    ifAny(info.label()),
                    text ? "text" : "number",
                    null,
                    null,
                    info.valueLabels().size());
        }
        return table.build();
    }

    /** The value labels of any source. */
    public static Table valueLabels(DataSource data) {
        if (data instanceof SurveyFile file) {
            return file.valueLabels();
        }
        Table.Builder table = Table.builder(VALUE_LABELS);
        List<String> names = data.schema().names();
        for (int c = 0; c < names.size(); c++) {
            String name = names.get(c);
            data.info(c)
                    .valueLabels()
                    .forEach((code, label) -> table.add(name, ifAny(code.text()), ifAny(label), false));
        }
        return table.build();
    }

    static Table variables(List<Variable> variables) {
        Table.Builder table = Table.builder(VARIABLES);
        for (Variable variable : variables) {
            table.add(
                    variable.name(),
                    ifAny(variable.label()),
                    type(variable),
                    ifAny(variable.format()),
                    ifAny(variable.missing().describe()),
                    variable.valueLabels().size());
        }
        return table.build();
    }

    static Table valueLabels(List<Variable> variables) {
        Table.Builder table = Table.builder(VALUE_LABELS);
        for (Variable variable : variables) {
            variable.valueLabels().entrySet().stream()
                    .sorted(BY_CODE)
                    .forEach(entry -> table.add(
                            variable.name(),
                            ifAny(entry.getKey()),
                            ifAny(entry.getValue()),
                            variable.isMissing(entry.getKey())));
        }
        return table.build();
    }

    private static String type(Variable variable) {
        Dates dates = variable.dates();
        if (dates != null) {
            return dates.withTime() ? "date and time" : "date";
        }
        return variable.isText() ? "text" : "number";
    }

    private static @Nullable String ifAny(String text) {
        return text.isEmpty() ? null : text;
    }
}
