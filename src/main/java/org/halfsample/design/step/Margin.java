package org.halfsample.design.step;

import java.util.List;
import java.util.stream.Stream;
import org.halfsample.table.Internal;
import org.jspecify.annotations.Nullable;

/**
 * One family of control totals.
 *
 * @param classes the levels, each of which has a total
 * @param of the numeric column that is totalled; null for counts
 */
@Internal
public record Margin(Classes classes, @Nullable String of) {
    /** The columns that it reads. */
    public List<String> columns() {
        return Stream.concat(classes.columns().stream(), Stream.ofNullable(of)).toList();
    }

    /** The columns that hold the levels of some margins. */
    public static List<String> classColumns(List<Margin> margins) {
        return margins.stream()
                .flatMap(margin -> margin.classes.columns().stream())
                .distinct()
                .toList();
    }

    /** The columns that some margins total. */
    public static List<String> totalled(List<Margin> margins) {
        return margins.stream()
                .flatMap(margin -> Stream.ofNullable(margin.of))
                .distinct()
                .toList();
    }

    /** "sex x race", or "total of income by sex". */
    public String name() {
        String crossed = String.join(" x ", classes.columns());
        if (of == null) {
            return crossed.isEmpty() ? "all rows" : crossed;
        }
        return "total of " + of + (crossed.isEmpty() ? "" : " by " + crossed);
    }
}
