package org.halfsample.file.binary;

import java.util.List;
import java.util.Objects;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.RowCursor;
import org.jspecify.annotations.Nullable;

/** The rows of delimited text, as variables that are described elsewhere. */
@Internal
public final class TextRecords implements Records {
    private final DataSource table;
    private final List<Variable> variables;
    private @Nullable RowCursor cursor;
    private long row = -1;

    private TextRecords(DataSource table, List<Variable> variables) {
        this.table = table;
        this.variables = variables;
    }

    /** Takes a variable for each of the table's untyped columns. */
    public static Contents of(DataSource table, List<Variable> variables) {
        return new Contents(variables, file -> new TextRecords(table, variables));
    }

    @Override
    public void select(int[] columns) {
        cursor = table.open(columns);
    }

    private RowCursor cursor() {
        return Objects.requireNonNull(cursor);
    }

    @Override
    public boolean next() {
        row++;
        return cursor().next();
    }

    @Override
    public double number(int variable) {
        if (variables.get(variable).stored() == ColumnType.UNTYPED) {
            double value = cursor().number(variable);
            return Double.isNaN(value) ? Double.NaN : value;
        }
        try {
            double value = cursor().number(variable);
            if (variables.get(variable).stored() != ColumnType.DOUBLE && Math.abs(value - Math.rint(value)) > 0) {
                throw wrong(variable, "no whole number");
            }
            return Double.isNaN(value) ? Double.NaN : value;
        } catch (NumberFormatException e) {
            throw wrong(variable, "no number");
        }
    }

    @Override
    public String text(int variable) {
        String text = cursor().text(variable);
        if (text == null || variables.get(variable).stored() != ColumnType.LONG) {
            return text == null ? "" : text;
        }
        double value = number(variable);
        return Math.abs(value) < 1e15 || Double.isNaN(value) ? Label.of(value).text() : text;
    }

    private InputException wrong(int variable, String finding) {
        return new InputException(
                "Column '" + variables.get(variable).name() + "' in " + table.describeRow(row) + " holds '"
                        + cursor().text(variable) + "', which is " + finding + ".",
                "Check that the dictionary belongs to this file.");
    }

    @Override
    public double progress() {
        return cursor().progress();
    }

    @Override
    public void close() {
        cursor().close();
    }
}
