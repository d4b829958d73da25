package org.halfsample.file;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.halfsample.file.binary.Contents;
import org.halfsample.file.binary.Dates;
import org.halfsample.file.binary.FileInput;
import org.halfsample.file.binary.Variable;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnInfo;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.RowCursor;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * A Stata (.dta), SPSS (.sav, .zsav), SAS (.xpt, .sas7bdat) or Parquet file, or a fixed-width file that {@link
 * DataFile} has opened. Only its dictionary is held: each pass reads the rows again, and decodes the values that are
 * asked for.
 *
 * <p>Numbers are always the stored codes. A user-defined or extended missing value is never a number. Dates are text
 * in ISO 8601. A file that is cut short or damaged causes an {@link InputException} that names it, when it is opened or
 * at the latest when a pass ends.
 */
public final class SurveyFile implements DataSource {
    private final Origin origin;
    private final Contents contents;
    private final Reading reading;
    private final Schema schema;

    private record Origin(Path path, String name, long size) {}

    private SurveyFile(Origin origin, Contents contents, Reading reading) {
        this.origin = origin;
        this.contents = contents;
        this.reading = reading;
        this.schema = Schema.of(contents.variables().stream()
                .map(variable -> new Column(variable.name(), reading.type(variable)))
                .toList());
    }

    /**
     * Reads the dictionary of a file in the encoding that it declares. Its first bytes tell its format.
     *
     * @param path the file, which must not be packed; {@link DataFile} reads those that are
     * @return the file, with categories shown by their codes
     * @throws InputException if the file is absent, damaged or of another format
     */
    public static SurveyFile of(Path path) {
        return of(path, path.toString(), null);
    }

    /**
     * Reads the dictionary of a file in this encoding, whatever the file declares.
     *
     * @param path the file, which must not be packed
     * @param encoding the encoding of its text
     * @return the file, with categories shown by their codes
     * @throws InputException if the file is absent, damaged or of another format
     */
    public static SurveyFile of(Path path, Charset encoding) {
        return of(path, path.toString(), encoding);
    }

    /** The same for a file that messages call by another name. */
    @Internal
    public static SurveyFile of(Path path, String name, @Nullable Charset encoding) {
        return describedBy(path, name, in -> FileFormat.read(in, new FileFormat.Request(encoding, null, note -> {})));
    }

    /** A file whose dictionary this function reads from it, or takes from elsewhere. */
    static SurveyFile describedBy(Path path, String name, Function<FileInput, Contents> dictionary) {
        try (FileInput in = new FileInput(path, name)) {
            Contents contents = dictionary.apply(in);
            return new SurveyFile(
                    new Origin(path, name, in.size()),
                    new Contents(distinctlyNamed(contents.variables()), contents.records()),
                    new Reading(Categories.CODES, false, false));
        }
    }

    /** Whether a file starts like one of these formats, or like a relative that {@link #of} refuses with advice. */
    @Internal
    public static boolean recognises(Path path, String name) {
        try (FileInput in = new FileInput(path, name)) {
            return FileFormat.of(in) != null;
        }
    }

    /** Writers that shorten names can repeat one. A repeated or empty name gets its variable's position. */
    private static List<Variable> distinctlyNamed(List<Variable> variables) {
        Set<String> taken = new HashSet<>();
        List<Variable> named = new ArrayList<>();
        for (Variable variable : variables) {
            String name = variable.name().trim();
            while (name.isBlank() || !taken.add(name)) {
                name = (name + " (column " + (named.size() + 1) + ")").trim();
            }
            named.add(variable.named(name));
        }
        return List.copyOf(named);
    }

    /**
     * Shows categories by their value labels, or by their codes as at first. This changes no number and no order, and
     * settings, control totals and designs still name a category by its code.
     *
     * @param categories what stands for a category in results
     * @return the same file, read in that way
     */
    public SurveyFile withCategories(Categories categories) {
        return with(new Reading(categories, reading.missingCategories(), reading.dateNumbers()));
    }

    /**
     * Makes each user-defined or extended missing value a category of its own, where a column classifies rows.
     *
     * @param wanted whether they are categories; at first they are not
     * @return the same file, read in that way
     */
    public SurveyFile withMissingCategories(boolean wanted) {
        return with(new Reading(reading.categories(), wanted, reading.dateNumbers()));
    }

    /**
     * Treats further codes as user-defined missing values.
     *
     * @param rules such as {@code "income, rent = 7777, 9999; q* = LO THRU -1"}. Names ignore letter case, and * stands
     *     for any characters. A text variable's codes are words, or stand in quotes
     * @return the same file, read in that way
     * @throws InputException if a rule cannot be understood, or fits no variable
     */
    public SurveyFile withMissingCodes(String rules) {
        return withVariables(variables -> MissingRules.apply(rules, variables));
    }

    SurveyFile withVariables(UnaryOperator<List<Variable>> change) {
        return new SurveyFile(origin, new Contents(change.apply(contents.variables()), contents.records()), reading);
    }

    /**
     * Leaves dates the numbers that the file stores.
     *
     * @param wanted whether they stay numbers; at first they become text in ISO 8601
     * @return the same file, read in that way
     */
    public SurveyFile withDateNumbers(boolean wanted) {
        return with(new Reading(reading.categories(), reading.missingCategories(), wanted));
    }

    private SurveyFile with(Reading other) {
        return new SurveyFile(origin, contents, other);
    }

    /**
     * Lists the variables.
     *
     * @return a row for each, with the columns variable, label, type, format, missing_values and value_labels, which
     *     counts them
     */
    public Table variables() {
        return Codebook.variables(typedVariables());
    }

    /**
     * Lists the value labels.
     *
     * @return a row for each, with the columns variable, code, label and missing
     */
    public Table valueLabels() {
        return Codebook.valueLabels(contents.variables());
    }

    /** The variables, with the untyped ones as text where their first rows hold some. */
    List<Variable> typedVariables() {
        List<Variable> typed = new ArrayList<>(contents.variables());
        int[] untyped = IntStream.range(0, typed.size())
                .filter(v -> typed.get(v).stored() == ColumnType.UNTYPED)
                .toArray();
        ColumnType[] types = ColumnTypes.ofFirstRows(this, untyped);
        for (int v : untyped) {
            typed.set(v, types[v] == ColumnType.TEXT ? typed.get(v).asText() : typed.get(v));
        }
        return typed;
    }

    /** A warning if these columns have codes that are labelled like "Refused" and yet are not missing. */
    @Internal
    public Optional<String> undeclaredMissing(int[] columns) {
        return MissingRules.warning(this, columns);
    }

    /** Whether the text of a column shows value labels. */
    @Internal
    public boolean showsLabels(int column) {
        return reading.showsLabels(contents.variables().get(column));
    }

    /** Whether the text of a column is a date, with or without a time. */
    @Internal
    public boolean showsDates(int column) {
        return reading.dates(contents.variables().get(column)) != null;
    }

    /** Whether it is a date with a time. */
    @Internal
    public boolean showsTimes(int column) {
        Dates dates = reading.dates(contents.variables().get(column));
        return dates != null && dates.withTime();
    }

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public RowCursor open(int[] columns) {
        FileInput in = new FileInput(origin.path(), origin.name());
        try {
            if (in.size() != origin.size()) {
                throw in.unsupported("has changed since it was opened", "Start again when it is complete.");
            }
            return new SurveyRows(in, contents, schema, reading, columns);
        } catch (RuntimeException e) {
            in.close();
            throw e;
        }
    }

    @Override
    public ColumnInfo info(int column) {
        return reading.info(contents.variables().get(column));
    }

    @Override
    public String describeRow(long position) {
        return "row " + (position + 1) + " of " + origin.name();
    }
}
