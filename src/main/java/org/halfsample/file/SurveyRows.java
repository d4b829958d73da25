package org.halfsample.file;

import java.nio.charset.CharacterCodingException;
import java.time.DateTimeException;
import java.util.List;
import org.halfsample.file.binary.Codes;
import org.halfsample.file.binary.Contents;
import org.halfsample.file.binary.Dates;
import org.halfsample.file.binary.Encoding;
import org.halfsample.file.binary.FileInput;
import org.halfsample.file.binary.MissingCodes;
import org.halfsample.file.binary.Records;
import org.halfsample.file.binary.Variable;
import org.halfsample.table.ColumnType;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.RowCursor;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/** One pass over a survey file, with its missing values, labels and dates applied to what is stored. */
final class SurveyRows implements RowCursor {
    private final FileInput in;
    private final Records records;
    private final List<Variable> variables;
    private final MissingCodes[] missing;
    private final boolean[] lettered;
    private final @Nullable Naming[] namings;
    private final Schema schema;
    private final Reading reading;
    private long row;
    private boolean ended;

    SurveyRows(FileInput in, Contents contents, Schema schema, Reading reading, int[] columns) {
        this.in = in;
        this.records = contents.records().apply(in);
        this.variables = contents.variables();
        this.missing = variables.stream().map(Variable::missing).toArray(MissingCodes[]::new);
        this.lettered = new boolean[variables.size()];
        for (int column : columns) {
            lettered[column] = isUntyped(column) && !missing[column].texts().isEmpty();
        }
        this.namings = new Naming[variables.size()];
        this.schema = schema;
        this.reading = reading;
        records.select(columns);
    }

    @Override
    public boolean next() {
        ended = ended || !records.next();
        row++;
        return !ended;
    }

    /** A missing value of any kind is never a number, whatever the user chose. */
    @Override
    public double number(int column) {
        if (lettered[column] && missing[column].has(code(column))) {
            return Double.NaN;
        }
        double value = records.number(column);
        return Double.isNaN(value) || missing[column].has(value) ? Double.NaN : value;
    }

    @Override
    public @Nullable String text(int column) {
        Dates dates = reading.dates(variables.get(column));
        if (dates != null) {
            return date(column, dates);
        }
        String code = code(column);
        String category = category(column, code);
        if (category == null) {
            return null;
        }
        // An untyped column spells a code in many ways, such as 01 for 1.
        Variable variable = variables.get(column);
        boolean respelt = isUntyped(column) && !variable.valueLabels().isEmpty();
        return naming(column).name(respelt ? LabelTable.code(variable, code) : code, category);
    }

    /** Categories are matched and ordered by their codes, however they are shown. */
    @Override
    public Label label(int column) {
        String shown = text(column);
        if (shown == null || reading.dates(variables.get(column)) != null) {
            return Label.of(shown);
        }
        return Label.of(category(column, code(column))).shownAs(shown);
    }

    private String code(int column) {
        if (variables.get(column).stored().fitsDouble()) {
            return Codes.text(records.number(column));
        }
        try {
            return records.text(column);
        } catch (CharacterCodingException e) {
            throw new InputException(where(column) + " is not valid text in the file's encoding.", Encoding.REMEDY, e);
        }
    }

    /** A missing code that is a category must not spell a number, or it could be taken for a score. */
    private @Nullable String category(int column, String code) {
        if (code.isEmpty()) {
            return null;
        }
        boolean declared = isDeclaredMissing(column, code);
        boolean extended = variables.get(column).stored().fitsDouble() && code.startsWith(".");
        if (!declared && !extended) {
            return code;
        }
        if (!reading.missingCategories()) {
            return null;
        }
        return extended ? code : code + " (missing)";
    }

    private boolean isUntyped(int column) {
        return variables.get(column).stored() == ColumnType.UNTYPED;
    }

    private boolean isDeclaredMissing(int column, String code) {
        MissingCodes codes = missing[column];
        if (codes.isEmpty() || variables.get(column).isText()) {
            return codes.has(code);
        }
        return isUntyped(column)
                ? codes.has(code) || codes.has(Label.of(code).number())
                : codes.has(records.number(column));
    }

    private Naming naming(int column) {
        Naming naming = namings[column];
        if (naming == null) {
            Variable variable = variables.get(column);
            naming = new Naming(variable, reading.showsLabels(variable) ? reading.categories() : Categories.CODES);
            namings[column] = naming;
        }
        return naming;
    }

    private @Nullable String date(int column, Dates dates) {
        double count = number(column);
        try {
            return Double.isNaN(count) ? null : dates.text(count);
        } catch (DateTimeException e) {
            throw new InputException(
                    where(column) + " is " + count + ", which is no date.",
                    "Read the dates as they are stored " + Setting.DATE_NUMBERS.hint() + ".",
                    e);
        }
    }

    private String where(int column) {
        return "Column '" + schema.columns().get(column).name() + "' in row " + Phrases.whole(row) + " of " + in.name();
    }

    @Override
    public double progress() {
        double share = records.progress();
        return Double.isNaN(share) ? (double) in.position() / in.size() : share;
    }

    @Override
    public void close() {
        try (in) {
            records.close();
        }
    }
}
