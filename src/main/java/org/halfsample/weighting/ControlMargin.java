package org.halfsample.weighting;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.halfsample.design.step.Margin;
import org.halfsample.table.Label;

/**
 * A margin and the total of each of its levels.
 *
 * @param margin the levels
 * @param totals their totals, in the same order
 */
record ControlMargin(Margin margin, List<Double> totals) {
    boolean counts() {
        return margin.of() == null;
    }

    List<String> columns() {
        return margin.classes().columns();
    }

    double sum() {
        return totals.stream().mapToDouble(Double::doubleValue).sum();
    }

    ControlMargin scaledTo(double sum) {
        double factor = sum / sum();
        return factor == 1
                ? this
                : new ControlMargin(
                        margin, totals.stream().map(total -> total * factor).toList());
    }

    /** The totals summed within the levels of some of its columns. */
    Map<List<Label>, Double> within(List<String> shared) {
        Map<List<Label>, Double> sums = new TreeMap<>(Label.LIST_ORDER);
        for (int level = 0; level < totals.size(); level++) {
            List<Label> labels = margin.classes().labels().get(level);
            sums.merge(
                    shared.stream()
                            .map(column -> labels.get(columns().indexOf(column)))
                            .toList(),
                    totals.get(level),
                    Double::sum);
        }
        return sums;
    }
}
