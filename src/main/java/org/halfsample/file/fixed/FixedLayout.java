package org.halfsample.file.fixed;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.halfsample.file.binary.Contents;
import org.halfsample.file.binary.Encoding;
import org.halfsample.file.binary.FileInput;
import org.halfsample.file.binary.TextRecords;
import org.halfsample.file.binary.Variable;
import org.halfsample.file.csv.Numerals.Mark;
import org.halfsample.file.disk.Head;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/** What a DDI file or a table of positions says of a fixed-width file. */
@Internal
public final class FixedLayout {
    private final String name;
    private final List<Field> fields;
    private final @Nullable Field typeField;
    private final boolean complete;
    private final @Nullable String encoding;

    /**
     * Takes the dictionary's name, and what it says.
     *
     * @param typeField the field that tells the kinds of line apart, with all those kinds as its record types
     * @param complete whether the fields cover every position, as in a DDI file
     */
    FixedLayout(
            String name, List<Field> fields, @Nullable Field typeField, boolean complete, @Nullable String encoding) {
        this.name = name;
        this.fields = List.copyOf(fields);
        this.typeField = typeField;
        this.complete = complete;
        this.encoding = encoding;
    }

    String name() {
        return name;
    }

    List<Field> fields() {
        return fields;
    }

    @Nullable
    Field typeField() {
        return typeField;
    }

    boolean complete() {
        return complete;
    }

    private FixedLayout with(List<Field> others) {
        return new FixedLayout(name, others, typeField, complete, encoding);
    }

    /** Whether a file starts with the first variable's name and a delimiter, as an extract in CSV does. */
    public boolean isHeaderOf(Head head) {
        return new String(head.bytes, 0, head.length, StandardCharsets.UTF_8)
                .matches("(?is)\ufeff?\"?"
                        + Pattern.quote(fields.get(0).variable().name()) + "\"?[,;\t].*");
    }

    /** Gives the columns of delimited text their types and labels. */
    public Contents describe(DataSource table, String tableName) {
        if (!complete) {
            throw new InputException(
                    tableName + " has a header and delimiters, so the positions in " + name + " do not fit it.",
                    "Read it without a dictionary " + Setting.DICTIONARY.hint() + ".");
        }
        Map<String, Variable> known = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        fields.forEach(field -> known.put(field.variable().name(), field.variable()));
        List<Variable> variables = new ArrayList<>();
        for (String column : table.schema().names()) {
            Variable variable = known.get(column);
            if (variable == null) {
                throw new InputException(
                        name + " does not describe the column '" + column + "' of " + tableName + ".",
                        "Name the DDI file of the same extract " + Setting.DICTIONARY.hint() + ".");
            }
            variables.add(variable.named(column));
        }
        return TextRecords.of(table, variables);
    }

    /** Checks the layout against a file's first lines, and describes those of the record type that is named. */
    public Contents describe(FileInput in, @Nullable String part, @Nullable Charset chosen, @Nullable Mark mark) {
        String recordType = recordType(in, part);
        FixedLayout own = with(fields.stream()
                .filter(field -> field.recordTypes().isEmpty()
                        || recordType == null
                        || field.recordTypes().contains(recordType))
                .toList());
        int length = complete ? own.end() : own.lengthOfLines(in);
        Encoding texts = Encoding.of(chosen, encoding, in);
        char letter = mark == null ? '.' : mark.letter;
        FixedRecords.Plan plan = new FixedRecords.Plan(own, recordType, length, texts, letter);
        return new Contents(own.fields.stream().map(Field::variable).toList(), file -> new FixedRecords(file, plan));
    }

    private int end() {
        return fields.stream().mapToInt(Field::end).max().orElse(0);
    }

    private @Nullable String recordType(FileInput in, @Nullable String part) {
        if (typeField == null) {
            if (part != null) {
                throw in.unsupported("names a record type, but " + name + " has none", "Leave it out.");
            }
            return null;
        }
        List<String> types = typeField.recordTypes();
        String wanted = part == null || types.contains(part) ? part : part.toUpperCase(Locale.ROOT);
        if (wanted != null && types.contains(wanted)) {
            return wanted;
        }
        Map<String, String> labels = typeField.variable().valueLabels();
        List<String> shown = types.stream()
                .map(type -> labels.containsKey(type) ? type + " (" + labels.get(type) + ")" : type)
                .toList();
        throw in.unsupported(
                "is a hierarchical extract with the record types " + Phrases.list(shown),
                "Name one after a #, as in extract.dat#" + types.get(0) + " " + Setting.MEMBER.hint() + ".");
    }

    private int lengthOfLines(FileInput in) {
        Shape shape = Shape.of(in, end());
        if (shape.lines() == 1 && shape.length() >= 2 * end() && shape.length() >= in.size() - 5) {
            throw in.unsupported("is one long line", "Save it with a line break after each row.");
        }
        for (Field field : fields) {
            boolean beyond = field.end() > shape.length();
            if (shape.length() > 0 && beyond && !field.variable().isText()) {
                throw new InputException(
                        name + " has the column " + field.describe() + ", but the lines of " + in.name() + " end at "
                                + shape.length() + ".",
                        "Check that the table belongs to this file, and counts positions from 1.");
            }
        }
        return shape.length();
    }
}
