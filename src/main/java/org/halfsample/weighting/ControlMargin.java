package org.halfsample.weighting;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.halfsample.design.step.Margin;
import org.halfsample.table.Label;

/**
 * A margin and the total of each of its levels.
 *
 * @param margin the levels
 * @param totals their totals, in the same order
 * @param rows their rows in the table of control totals, from 0
 */
record ControlMargin(Margin margin, List<Double> totals, List<Integer> rows) {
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
                        margin, totals.stream().map(total -> total * factor).toList(), rows);
    }

    /** The sum of its part of some figures by row of the table. */
    double sumOf(double[] byRow) {
        return rows.stream().mapToDouble(row -> byRow[row]).sum();
    }

    /** Its part of an error by row of the table, where counts are scaled to a size that has an error of its own. */
    DoubleStream scaledErrors(double[] byRow, double size, double errorOfSize) {
        double factor = counts() ? size / sum() : 1;
        double drift = counts() ? errorOfSize / size - sumOf(byRow) / sum() : 0;
        return IntStream.range(0, rows.size())
                .mapToDouble(level -> factor * (byRow[rows.get(level)] + totals.get(level) * drift));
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
