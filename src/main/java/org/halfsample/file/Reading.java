package org.halfsample.file;

import java.util.SortedMap;
import java.util.TreeMap;
import org.halfsample.file.binary.Dates;
import org.halfsample.file.binary.Variable;
import org.halfsample.table.ColumnInfo;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Label;
import org.jspecify.annotations.Nullable;

/**
 * The user's choices, and the type that they give a variable's column.
 *
 * @param categories how categories are shown
 * @param missingCategories whether each kind of missing value is a category
 * @param dateNumbers whether dates stay the numbers that are stored
 */
record Reading(Categories categories, boolean missingCategories, boolean dateNumbers) {
    @Nullable
    Dates dates(Variable variable) {
        return dateNumbers ? null : variable.dates();
    }

    /** Whether a value that counts has a label that is shown, or a missing value that is a category has one. */
    boolean showsLabels(Variable variable) {
        return categories != Categories.CODES
                && dates(variable) == null
                && variable.valueLabels().keySet().stream()
                        .anyMatch(code -> missingCategories || !variable.isMissing(code));
    }

    /** The labels of a variable, under the categories that its rows are in. */
    ColumnInfo info(Variable variable) {
        SortedMap<Label, String> labels = new TreeMap<>();
        variable.valueLabels().forEach((code, label) -> {
            boolean missing = variable.isMissing(code);
            if (dates(variable) == null && !code.isEmpty() && !label.isBlank() && (missingCategories || !missing)) {
                boolean extended = !variable.isText() && code.startsWith(".");
                labels.put(Label.of(missing && !extended ? code + " (missing)" : code), label);
            }
        });
        return new ColumnInfo(variable.label(), labels, variable.floats());
    }

    /** An untyped column gives its codes as numbers and its names as text. */
    ColumnType type(Variable variable) {
        if (variable.isText() || dates(variable) != null) {
            return ColumnType.TEXT;
        }
        return missingCategories || showsLabels(variable) ? ColumnType.UNTYPED : variable.stored();
    }
}
