package org.halfsample.plot;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.halfsample.table.InputException;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;

/**
 * What each column of a table does in its plot.
 *
 * @param panels the columns whose values head the panels
 * @param labels those that label the rows
 * @param figures those of the estimate and of its lower and upper limits
 * @param contrasts whether the estimates are effects, so that the axis should reach the value of no effect
 */
record Roles(List<String> panels, List<String> labels, List<String> figures, boolean contrasts) {
    static final String TERM = "term";
    static final String SUMMED_OVER = "summed_over";
    static final List<String> PLAIN = List.of("estimate", "ci_low", "ci_high");

    private static final Set<String> SCALES = Set.of("variable", "statistic", "column");
    private static final Set<String> ITEMS = Set.of(TERM, "predictor", "level");
    private static final String POINT = "at";

    static Roles of(EstimatesPlot plot, Schema table) {
        requireEstimates(table);
        List<String> keys = table.names().subList(0, table.indexOf(PLAIN.get(0))).stream()
                .filter(name -> !SUMMED_OVER.equals(name))
                .toList();
        List<String> panels = plot.panels() != null ? plot.panels() : usualPanels(keys);
        List<String> labels = plot.labels() != null
                ? plot.labels()
                : keys.stream().filter(name -> !panels.contains(name)).toList();
        Stream.concat(panels.stream(), labels.stream()).forEach(table::indexOf);
        List<String> figures = EstimatesPlot.RATIO_COLUMNS.stream()
                .map(ratio -> List.of(ratio, ratio + "_low", ratio + "_high"))
                .filter(names -> plot.ratios() && table.names().containsAll(names))
                .findFirst()
                .orElse(PLAIN);
        figures.forEach(table::requireNumbers);
        boolean contrasts = table.has(TERM) || isOfCurves(keys) || (table.has("first") && table.has("second"));
        return new Roles(panels, labels, figures, contrasts);
    }

    /** Where there are groups, it is they that are compared, so each term or category gets a panel. */
    private static List<String> usualPanels(List<String> keys) {
        if (isOfCurves(keys)) {
            return keys.subList(0, keys.size() - 1);
        }
        boolean grouped = keys.stream().anyMatch(name -> !SCALES.contains(name) && !ITEMS.contains(name));
        return keys.stream()
                .filter(name -> SCALES.contains(name) || (grouped && ITEMS.contains(name)))
                .toList();
    }

    /** Whether the rows are points of a model's curves, each of which gets a panel. */
    private static boolean isOfCurves(List<String> keys) {
        return keys.size() > 1 && keys.subList(keys.size() - 2, keys.size()).equals(List.of("predictor", POINT));
    }

    private static void requireEstimates(Schema table) {
        List<String> absent = PLAIN.stream()
                .filter(name -> !table.has(name))
                .map(name -> "'" + name + "'")
                .toList();
        if (!absent.isEmpty()) {
            throw new InputException(
                    "The table cannot be plotted, because it lacks " + Phrases.list(absent) + ".",
                    "Use a table of estimates with confidence intervals " + Setting.RESULT_TABLE.hint() + ".");
        }
    }

    /** Whether a column's values need no name in front of them. */
    static boolean speaksForItself(String column) {
        return SCALES.contains(column) || TERM.equals(column);
    }

    boolean ratios() {
        return !figures.equals(PLAIN);
    }

    /** "Estimate" or "Odds ratio". */
    String measure() {
        String name = figures.get(0).replace('_', ' ');
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}
