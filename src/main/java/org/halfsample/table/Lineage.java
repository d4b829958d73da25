package org.halfsample.table;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The columns that a view's expressions name, directly or by way of other definitions. An analysis learns from it that
 * it depends on a plausible value.
 *
 * @param ofColumns what each defined column is made from
 * @param ofRows what the filters name
 * @param fixed what was named before a join or a stacking, and can no longer stand for another column
 */
@Internal
public record Lineage(Map<String, List<String>> ofColumns, List<String> ofRows, List<String> fixed) {
    /** That of columns that are stored. */
    public static final Lineage NONE = new Lineage(Map.of(), List.of(), List.of());

    /** That of rows that are put together from these. */
    public static Lineage over(List<? extends DataSource> parts) {
        Set<String> fixed = new LinkedHashSet<>();
        for (DataSource part : parts) {
            Lineage own = part.schema().lineage();
            fixed.addAll(own.fixed);
            fixed.addAll(own.inputs(part.schema().names()));
        }
        return new Lineage(Map.of(), List.of(), List.copyOf(fixed));
    }

    /** What an analysis of these columns depends on through expressions. */
    public List<String> inputs(Collection<String> analysed) {
        Set<String> inputs = new LinkedHashSet<>(ofRows);
        analysed.forEach(name -> inputs.addAll(ofColumns.getOrDefault(name, List.of())));
        return List.copyOf(inputs);
    }
}
