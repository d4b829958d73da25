package org.halfsample.table.view;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.halfsample.table.Cells;
import org.halfsample.table.ColumnInfo;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Label;
import org.halfsample.table.expression.Operator;
import org.jspecify.annotations.Nullable;

/**
 * A column of a view.
 *
 * @param term what it holds
 * @param info its labels. The classes of a cut are labelled by their limits
 * @param shown the label of each class where those are shown in place of their numbers; otherwise empty
 */
record ViewColumn(Term term, ColumnInfo info, List<Label> shown) {
    /** Takes what makes a class's name of its code and its label, if classes are shown by name. */
    static ViewColumn of(Term term, @Nullable BinaryOperator<String> naming) {
        if (!(term instanceof Term.Operation cut && cut.operator() == Operator.CUT)) {
            return new ViewColumn(
                    term, term instanceof Term.Stored stored ? stored.info() : ColumnInfo.NONE, List.of());
        }
        double[] limits = cut.list();
        SortedMap<Label, String> labels = new TreeMap<>();
        List<Label> shown = new ArrayList<>();
        for (int k = 0; k <= limits.length; k++) {
            Label code = Label.of(k);
            labels.put(code, between(limits, k));
            if (naming != null) {
                shown.add(code.shownAs(naming.apply(code.text(), between(limits, k))));
            }
        }
        return new ViewColumn(term, new ColumnInfo("", labels, false), List.copyOf(shown));
    }

    private static String between(double[] limits, int reached) {
        if (reached == limits.length) {
            return Cells.exact(limits[reached - 1]) + " or more";
        }
        return (reached == 0 ? "" : Cells.exact(limits[reached - 1]) + " to ") + "under "
                + Cells.exact(limits[reached]);
    }

    ColumnType type() {
        if (term instanceof Term.Constant) {
            return ColumnType.DOUBLE;
        }
        return shown.isEmpty() ? term.type() : ColumnType.UNTYPED;
    }

    /** Its position in the rows underneath; -1 if it is computed. */
    int position() {
        return term instanceof Term.Stored stored ? stored.position() : -1;
    }
}
