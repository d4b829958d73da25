package org.halfsample.file.binary;

import java.util.List;
import java.util.Map;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.jspecify.annotations.Nullable;

/**
 * What a file says of one variable.
 *
 * @param name the name
 * @param label the variable label; empty if it has none
 * @param stored how its values are stored; UNTYPED if they are text that may spell numbers
 * @param floats whether its numbers are rounded to floats, as in Stata by default
 * @param format the display format, as its program writes it
 * @param dates how it counts time, if its format is that of a date
 * @param valueLabels the label of each code, which is a text value or written by {@link Codes#text}
 * @param missing its user-defined missing values
 */
@Internal
public record Variable(
        String name,
        String label,
        ColumnType stored,
        boolean floats,
        String format,
        @Nullable Dates dates,
        Map<String, String> valueLabels,
        MissingCodes missing) {

    public Variable named(String other) {
        return new Variable(other, label, stored, floats, format, dates, valueLabels, missing);
    }

    /** A code such as 99.9 stands for the number that storing it would give. */
    public Variable withMissing(List<MissingCodes.Range> codes, List<String> texts) {
        List<MissingCodes.Range> more =
                floats ? codes.stream().map(MissingCodes.Range::asFloats).toList() : codes;
        return new Variable(
                name,
                label,
                stored,
                floats,
                format,
                dates,
                valueLabels,
                missing.and(more).andTexts(texts));
    }

    public Variable withLabels(String own, Map<String, String> ofValues) {
        return new Variable(name, own, stored, floats, format, dates, Map.copyOf(ofValues), missing);
    }

    public Variable asText() {
        return new Variable(name, label, ColumnType.TEXT, false, format, null, valueLabels, missing);
    }

    public boolean isText() {
        return stored == ColumnType.TEXT;
    }

    /** Whether the code of one of its value labels is a missing value. */
    public boolean isMissing(String code) {
        if (isText()) {
            return code.isEmpty() || missing.has(code);
        }
        return code.isEmpty()
                || code.startsWith(".")
                || missing.has(code)
                || missing.has(Label.of(code).number());
    }
}
