package org.halfsample.estimate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.halfsample.table.Label;

/**
 * Which row of the results a figure belongs in.
 *
 * @param grouping the position of its subset of the grouping columns
 * @param domain its labels in those columns
 * @param request the position of its statistic and variable
 * @param level its category or probability; missing if it has none
 */
record ResultKey(int grouping, List<Label> domain, int request, Label level) {
    static final Comparator<ResultKey> ORDER = Comparator.comparingInt(ResultKey::grouping)
            .thenComparing(ResultKey::domain, Label.LIST_ORDER)
            .thenComparingInt(ResultKey::request)
            .thenComparing(ResultKey::level);

    /** The same key in no particular domain. */
    ResultKey acrossDomains() {
        return new ResultKey(grouping, List.of(), request, level);
    }

    ResultKey acrossLevels() {
        return new ResultKey(grouping, domain, request, Label.MISSING);
    }

    /** The same key in no particular group of the column at this position of the domain. */
    ResultKey across(int position) {
        return new ResultKey(grouping, without(domain, position), request, level);
    }

    static List<Label> without(List<Label> domain, int position) {
        List<Label> others = new ArrayList<>(domain);
        others.set(position, Label.MISSING);
        return others;
    }
}
