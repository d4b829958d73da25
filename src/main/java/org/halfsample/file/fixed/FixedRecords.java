package org.halfsample.file.fixed;

import java.math.BigInteger;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.halfsample.file.binary.Encoding;
import org.halfsample.file.binary.FileInput;
import org.halfsample.file.binary.Records;
import org.halfsample.table.ColumnType;
import org.halfsample.table.InputException;
import org.halfsample.table.Phrases;
import org.jspecify.annotations.Nullable;

/** The rows of a fixed-width file. A line may lack the blanks at its end. */
final class FixedRecords implements Records {
    private static final Encoding UNICODE = new Encoding(StandardCharsets.UTF_8);

    private final FileInput in;
    private final Lines lines;
    private final Plan plan;
    private final Field[] fields;
    private final int lastStart;
    private final int numbersEnd;

    /** Where each position is in the current line, if positions count characters of several bytes. */
    private int @Nullable [] offsets;

    private int from;
    private int to;

    /**
     * How the lines are read.
     *
     * @param layout the fields that the wanted lines have
     * @param recordType the kind of those lines; null if there is only one
     * @param length the positions in a whole line; 0 if that is unknown
     * @param encoding the encoding of texts
     * @param mark the decimal mark
     */
    record Plan(FixedLayout layout, @Nullable String recordType, int length, Encoding encoding, char mark) {}

    FixedRecords(FileInput in, Plan plan) {
        this.in = in;
        this.lines = new Lines(in);
        this.plan = plan;
        List<Field> all = plan.layout().fields();
        this.fields = all.toArray(Field[]::new);
        this.lastStart = all.stream().mapToInt(Field::start).max().orElse(0);
        this.numbersEnd = all.stream()
                .filter(field -> !field.variable().isText())
                .mapToInt(Field::end)
                .max()
                .orElse(0);
    }

    @Override
    public boolean next() {
        while (lines.next()) {
            offsets = null;
            if (isWanted()) {
                int length = countPositions();
                if (length != plan.length()) {
                    checkLength(length);
                }
                return true;
            }
        }
        return false;
    }

    private boolean isWanted() {
        Field typeField = plan.layout().typeField();
        if (typeField == null) {
            return true;
        }
        locate(typeField);
        String type = written();
        if (!typeField.recordTypes().contains(type)) {
            throw misfit("has the record type '" + type + "', which is not in "
                    + plan.layout().name());
        }
        return type.equals(plan.recordType());
    }

    /** Programs differ in whether a letter of several bytes takes one position. The length of the line tells. */
    private int countPositions() {
        if (lines.length() == plan.length() || lines.characters() == lines.length()) {
            return lines.length();
        }
        int[] counted = lines.offsets();
        int characters = counted.length - 1;
        int last = Math.min(lastStart, characters);
        if (characters != plan.length() && counted[last] != last) {
            throw new InputException(
                    "In " + line() + ", it is not clear whether a letter such as \u00e9 takes one position or several.",
                    "Fill all lines with blanks to the same length, or save the file in an encoding with one byte"
                            + " for each letter.");
        }
        offsets = counted;
        return characters;
    }

    private void checkLength(int length) {
        boolean complete = plan.layout().complete();
        boolean cut =
                length < numbersEnd && (complete || (plan.length() > 0 && (!lines.isClosed() || splitsNumber(length))));
        boolean overlong = complete && length > plan.length() && !lines.isBlankFrom(offset(plan.length()));
        if (cut || overlong) {
            throw misfit(
                    "has " + Phrases.count(length, "position", "positions") + " where " + plan.length() + " are due");
        }
    }

    private boolean splitsNumber(int length) {
        for (Field field : fields) {
            if (!field.variable().isText() && field.start() < length && length < field.end()) {
                return true;
            }
        }
        return false;
    }

    private int offset(int position) {
        int[] counted = offsets;
        return counted == null ? Math.min(position, lines.length()) : counted[Math.min(position, counted.length - 1)];
    }

    /** Finds a field's bytes without the blanks around them. */
    private void locate(Field field) {
        byte[] bytes = lines.bytes();
        from = lines.start() + offset(field.start());
        to = lines.start() + offset(field.end());
        while (from < to && bytes[from] == ' ') {
            from++;
        }
        while (from < to && bytes[to - 1] == ' ') {
            to--;
        }
    }

    private String written() {
        return new String(lines.bytes(), from, to - from, StandardCharsets.ISO_8859_1);
    }

    @Override
    public double number(int variable) {
        Field field = fields[variable];
        ColumnType type = field.variable().stored();
        try {
            if (type == ColumnType.LONG && field.end() - field.start() > Digits.EXACT) {
                String digits = whole(field);
                return digits.isEmpty() ? Double.NaN : Double.parseDouble(digits);
            }
            locate(field);
            double value = Digits.parse(lines.bytes(), from, to, field.decimals(), plan.mark());
            if ((type == ColumnType.INTEGER || type == ColumnType.LONG) && Math.abs(value - Math.rint(value)) > 0) {
                throw new NumberFormatException("no whole number");
            }
            return value;
        } catch (NumberFormatException e) {
            throw type == ColumnType.UNTYPED ? e : notNumber(field, String.valueOf(e.getMessage()));
        }
    }

    @Override
    public String text(int variable) throws CharacterCodingException {
        Field field = fields[variable];
        if (field.variable().stored() == ColumnType.LONG) {
            return whole(field);
        }
        locate(field);
        String text = (offsets == null ? plan.encoding() : UNICODE).value(lines.bytes(), from, to - from);
        return field.variable().isText() || !(".".equals(text) || "NA".equals(text)) ? text : "";
    }

    private String whole(Field field) {
        locate(field);
        try {
            return from == to || ".".equals(written()) ? "" : new BigInteger(written()).toString();
        } catch (NumberFormatException e) {
            throw notNumber(field, "no whole number");
        }
    }

    private InputException notNumber(Field field, String finding) {
        return new InputException(
                "Column " + field.describe() + " in " + line() + " holds '" + written() + "', which is "
                        + (finding.startsWith("no") ? finding : "a code with " + finding) + ".",
                "Check its positions in " + plan.layout().name() + ", or leave its type open there.");
    }

    private InputException misfit(String finding) {
        return new InputException(
                "Line " + Phrases.whole(lines.number()) + " of " + in.name() + " " + finding + ".",
                "Check that the file is whole, and that " + plan.layout().name() + " belongs to it.");
    }

    private String line() {
        return "line " + Phrases.whole(lines.number()) + " of " + in.name();
    }
}
