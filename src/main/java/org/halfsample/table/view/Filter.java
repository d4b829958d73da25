package org.halfsample.table.view;

import java.util.List;
import java.util.stream.Collectors;
import org.halfsample.table.InputException;
import org.halfsample.table.Phrases;
import org.halfsample.table.expression.Expression;
import org.jspecify.annotations.Nullable;

/** The conditions that a view's rows meet, and what the first whole pass found of them. */
final class Filter {
    private final List<Expression> conditions;
    private volatile @Nullable String note;

    Filter(List<Expression> conditions) {
        this.conditions = List.copyOf(conditions);
    }

    List<Expression> conditions() {
        return conditions;
    }

    boolean isEmpty() {
        return conditions.isEmpty();
    }

    /** Takes the counts of a pass that has ended, and refuses one that has left nothing. */
    void ended(long rows, long kept, long unknown) {
        String undecided = unknown == 0
                ? ""
                : " A missing value left it undecided in " + Phrases.count(unknown, "row", "rows")
                        + ", which it dropped.";
        if (kept == 0 && rows > 0) {
            throw new InputException(
                    "The filter keeps none of the " + Phrases.count(rows, "row", "rows") + ": "
                            + conditions.stream().map(Expression::source).collect(Collectors.joining("; ")) + "."
                            + undecided,
                    "Check its codes, and the spelling and letter case of its text.");
        }
        if (note == null) {
            note = "The filter keeps " + Phrases.whole(kept) + " of " + Phrases.count(rows, "row.", "rows.")
                    + undecided;
        }
    }

    List<String> notes() {
        String known = note;
        return known == null ? List.of() : List.of(known);
    }
}
