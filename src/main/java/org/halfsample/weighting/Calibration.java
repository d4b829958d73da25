package org.halfsample.weighting;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.halfsample.design.DesignOutline;
import org.halfsample.design.Distance;
import org.halfsample.design.SurveyDesign;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;

/**
 * Changes the weights as little as possible so that they give known totals (Deville and Särndal 1992). One margin of
 * counts is post-stratification under every distance; several are raking under the default one.
 */
public final class Calibration implements Adjustment {
    /** The columns of {@link Adjusted#details()}. */
    public static final Schema DETAIL_SCHEMA = Schema.of(Column.join(
            Column.all(ColumnType.TEXT, "margin", "level"),
            Column.all(ColumnType.LONG, "rows"),
            Column.all(ColumnType.DOUBLE, "total_before", "total_after", "total_wanted", "factor")));

    final ControlTotals controls;
    Distance distance = Distance.RAKING;
    double lower;
    double upper;
    boolean shares;
    boolean rescale;
    boolean negativeWeights;
    boolean everyReplicate = true;
    int maxIterations = 1000;
    double tolerance = 1e-9;

    private Calibration(ControlTotals controls) {
        this.controls = controls;
    }

    /** Raking to these totals. */
    public static Calibration to(ControlTotals controls) {
        return new Calibration(controls);
    }

    private Calibration with(Consumer<Calibration> change) {
        Calibration copy = new Calibration(controls);
        copy.distance = distance;
        copy.lower = lower;
        copy.upper = upper;
        copy.shares = shares;
        copy.rescale = rescale;
        copy.negativeWeights = negativeWeights;
        copy.everyReplicate = everyReplicate;
        copy.maxIterations = maxIterations;
        copy.tolerance = tolerance;
        change.accept(copy);
        return copy;
    }

    /** Sets the distance. The logit also needs {@link #withBounds}. */
    public Calibration withDistance(Distance value) {
        return with(copy -> copy.distance = value);
    }

    /** Sets the smallest and largest factor of the logit distance. */
    public Calibration withBounds(double lowest, double highest) {
        if (!(lowest >= 0 && lowest < 1 && highest > 1) || Double.isInfinite(highest)) {
            throw new InputException(
                    "The bounds of the factors cannot be " + Phrases.number(lowest) + " and " + Phrases.number(highest)
                            + ".",
                    "Give a lower bound from 0 to below 1 and an upper one above 1, such as 0.5 and 2.");
        }
        return with(copy -> {
            copy.lower = lowest;
            copy.upper = highest;
        });
    }

    /**
     * Reads counts as shares, which sum to 1 or 100 in each margin. A row without any class gives the population's
     * size; without one, the full sample and each replicate keep their own sum of weights. Totals of columns stay
     * totals.
     */
    public Calibration withShares(boolean value) {
        return with(copy -> copy.shares = value);
    }

    /** Scales margins whose sums disagree to the first one's sum, with a warning. By default they are refused. */
    public Calibration withRescaling(boolean value) {
        return with(copy -> copy.rescale = value);
    }

    /** Accepts, with a warning, full-sample weights that the linear distance makes negative. */
    public Calibration withNegativeWeights(boolean accepted) {
        return with(copy -> copy.negativeWeights = accepted);
    }

    /** Chooses between adjusting every replicate, the default, and reusing the full sample's factors. */
    public Calibration withEveryReplicate(boolean every) {
        return with(copy -> copy.everyReplicate = every);
    }

    /** Sets the most iterations for one set of weights. The default is 1,000. */
    public Calibration withMaxIterations(int count) {
        if (count < 1 || count > 100_000) {
            throw new InputException(
                    "The number of iterations cannot be " + Phrases.whole(count) + ".", "Choose from 1 to 100,000.");
        }
        return with(copy -> copy.maxIterations = count);
    }

    /**
     * Sets the largest relative miss of a total that is accepted, 1e-9 by default. The solver gets closer if it can.
     */
    public Calibration withTolerance(double value) {
        if (!(value > 0 && value <= 0.01)) {
            throw new InputException(
                    "The tolerance cannot be " + Phrases.number(value) + ".",
                    "Give a positive number of at most 0.01.");
        }
        return with(copy -> copy.tolerance = value);
    }

    /** What is known of the adjusted design from the columns of the control totals alone. */
    public static DesignOutline outline(DesignOutline design, Schema data, Schema controls) {
        design.check(data);
        ControlTotals.classificationColumns(controls);
        return design.adjusted(List.of());
    }

    @Override
    public DesignOutline outline(DesignOutline design, Schema data) {
        design.check(data);
        if ((distance == Distance.LOGIT) != (upper > 0)) {
            throw new InputException(
                    upper > 0
                            ? "Bounds apply only to the logit distance."
                            : "The logit distance needs bounds for the factors.",
                    "Give both the distance 'logit' and bounds " + Setting.hint(Setting.DISTANCE, Setting.BOUNDS)
                            + ", or neither.");
        }
        List<String> columns = controls.margins().stream()
                .flatMap(margin -> margin.margin().columns().stream())
                .distinct()
                .toList();
        columns.stream().filter(name -> !data.has(name)).findFirst().ifPresent(name -> {
            throw new InputException(
                    "The control totals use the column '" + name + "', which the data do not have.",
                    "Name it as in the data, or remove it if it is only a note.");
        });
        controls.margins()
                .forEach(margin -> Stream.ofNullable(margin.margin().of()).forEach(data::requireNumbers));
        return design.adjusted(columns);
    }

    @Override
    public Schema detailSchema(Schema data) {
        return DETAIL_SCHEMA;
    }

    @Override
    public Outcome<Adjusted> applyTo(DataSource data, SurveyDesign design, Execution execution) {
        outline(design.outline(), data.schema());
        return new CalibrationFit(this, data, design, execution).run();
    }
}
