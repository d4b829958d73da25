package org.halfsample.file;

import java.util.SortedMap;
import java.util.TreeMap;
import org.halfsample.file.binary.MissingCodes;
import org.halfsample.file.binary.Variable;
import org.halfsample.table.ColumnInfo;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Label;

/** What the user's missing codes and labels make of the values in one column of a {@link CodedSource}. */
final class CodedColumn {
    private final Variable variable;
    private final boolean missingCategories;
    private final boolean showsLabels;
    private final Naming naming;

    CodedColumn(Variable variable, Categories categories, boolean missingCategories) {
        this.variable = variable;
        this.missingCategories = missingCategories;
        this.showsLabels =
                categories != Categories.CODES && !info().valueLabels().isEmpty();
        this.naming = new Naming(variable, showsLabels ? categories : Categories.CODES);
    }

    MissingCodes missing() {
        return variable.missing();
    }

    /** Whether any value is read differently from how it is stored. */
    boolean changesValues() {
        return showsLabels || !missing().isEmpty();
    }

    boolean isStoredAsNumbers() {
        return variable.stored().fitsDouble();
    }

    ColumnType type() {
        boolean named = showsLabels || (missingCategories && !missing().isEmpty());
        return named && !variable.isText() ? ColumnType.UNTYPED : variable.stored();
    }

    ColumnInfo info() {
        SortedMap<Label, String> labels = new TreeMap<>();
        variable.valueLabels().forEach((code, label) -> {
            Label category = category(Label.of(code));
            if (!category.isMissing() && !label.isBlank()) {
                labels.put(category, label);
            }
        });
        return new ColumnInfo(variable.label(), labels, variable.floats());
    }

    /** The category of a stored value, as it is to be shown. */
    Label shown(Label stored) {
        Label category = category(stored);
        return category.isMissing() ? category : category.shownAs(naming.name(code(stored), category.text()));
    }

    /** A missing code that is a category must not spell a number, or it could be taken for a score. */
    private Label category(Label stored) {
        if (!missing().has(stored.text()) && !missing().has(stored.number())) {
            return stored;
        }
        return missingCategories ? Label.of(code(stored) + " (missing)") : Label.MISSING;
    }

    private String code(Label stored) {
        return LabelTable.code(variable, stored.text());
    }
}
