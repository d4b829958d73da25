package org.halfsample.predict;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.halfsample.model.ModelOutline;
import org.halfsample.model.terms.Numeric;
import org.halfsample.table.Label;
import org.halfsample.table.LabelColumn;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;
import org.jspecify.annotations.Nullable;

/** Reads the groups, predictors and offsets of a scan's rows, in one set of plausible values. */
final class Inputs {
    private final ModelOutline outline;
    private final List<Numeric> numerics;
    private final Map<List<Label>, Equations> groups;
    private final Gaps gaps;
    private final List<LabelColumn> by;
    private final List<LabelColumn> factors;
    private final List<NumberColumn> numbers;
    private final List<NumberColumn> sources;
    private final @Nullable NumberColumn exposure;
    private final @Nullable NumberColumn offset;
    private final double[] values;
    private final int[] positions;

    Inputs(SurveyModel model, Map<List<Label>, Equations> groups, Scan scan, UnaryOperator<String> column, Gaps gaps) {
        this.outline = model.outline();
        this.numerics = model.numerics();
        this.groups = groups;
        this.gaps = gaps;
        this.by = outline.by().stream().map(column).map(scan::labels).toList();
        this.factors = outline.factors().stream().map(column).map(scan::labels).toList();
        this.numbers = outline.numbers().stream().map(column).map(scan::numbers).toList();
        this.sources = numerics.stream()
                .map(Numeric::variable)
                .map(column)
                .map(scan::numbers)
                .toList();
        this.exposure = outline.exposure() == null ? null : scan.numbers(column.apply(outline.exposure()));
        this.offset = outline.offset() == null ? null : scan.numbers(column.apply(outline.offset()));
        this.values = new double[numerics.size()];
        this.positions = new int[factors.size()];
    }

    /** The equations of row i of the batch; null, with a note of why, if it has none. */
    @Nullable
    Equations read(int i) {
        Equations group = group(i);
        if (group == null || !hasNumbers(i) || !readLevels(i, group)) {
            return null;
        }
        for (int v = 0; v < values.length; v++) {
            values[v] = numerics.get(v).value(sources.get(v).values()[i]);
        }
        group.moveTo(
                values,
                positions,
                (offset == null ? 0 : offset.values()[i]) + (exposure == null ? 0 : Math.log(exposure.values()[i])));
        for (double value : group.values()) {
            if (!Double.isFinite(value)) {
                gaps.noPrediction(i, "a term is too large, or has no coefficient in some imputation");
                return null;
            }
        }
        return group;
    }

    private @Nullable Equations group(int i) {
        List<Label> labels = new ArrayList<>(by.size());
        by.forEach(column -> labels.add(column.at(i)));
        Equations group = groups.get(labels);
        if (group == null) {
            gaps.noPrediction(i, "the model has no fit for the group", Phrases.classOf(outline.by(), labels));
        }
        return group;
    }

    private boolean hasNumbers(int i) {
        for (NumberColumn column : numbers) {
            if (Double.isNaN(column.values()[i])) {
                gaps.noPrediction(i, "'" + column.name() + "' is missing");
                return false;
            }
        }
        if (exposure != null && exposure.values()[i] <= 0) {
            gaps.noPrediction(i, "the exposure '" + exposure.name() + "' is not positive");
            return false;
        }
        return true;
    }

    private boolean readLevels(int i, Equations group) {
        for (int f = 0; f < positions.length; f++) {
            Label level = factors.get(f).at(i);
            positions[f] = group.level(f, level);
            if (positions[f] < 0) {
                String name = "'" + factors.get(f).column().name() + "'";
                if (level.isMissing()) {
                    gaps.noPrediction(i, name + " is missing");
                } else {
                    gaps.noPrediction(
                            i,
                            name + " has a level that the fit" + (by.isEmpty() ? "" : " of the group")
                                    + " has not seen",
                            level);
                }
                return false;
            }
        }
        return true;
    }
}
