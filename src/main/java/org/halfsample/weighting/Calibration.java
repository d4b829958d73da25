package org.halfsample.weighting;

import java.util.List;
import java.util.stream.Stream;
import org.halfsample.design.DesignOutline;
import org.halfsample.design.Distance;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.step.Link;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Options;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;
import org.halfsample.weighting.solver.MergedClasses;
import org.jspecify.annotations.Nullable;

/**
 * Changes the weights as little as possible so that they give known totals (Deville and Särndal 1992). One margin of
 * counts is post-stratification under every distance; several are raking under the default one.
 */
public final class Calibration implements Adjustment {
    /** The distance unless another is chosen. */
    @Internal
    public static final Distance DEFAULT_DISTANCE = Distance.RAKING;

    /** The most iterations unless their number is chosen. */
    @Internal
    public static final int DEFAULT_MAX_ITERATIONS = 1000;

    /** The tolerance unless another is chosen. */
    @Internal
    public static final double DEFAULT_TOLERANCE = 1e-9;

    /** The columns of {@link Adjusted#details()}. */
    public static final Schema DETAIL_SCHEMA = Schema.of(Column.join(
            Column.all(ColumnType.TEXT, "margin", "level"),
            Column.all(ColumnType.LONG, "rows"),
            Column.all(ColumnType.DOUBLE, "total_before", "total_after", "total_wanted", "factor")));

    private static final Options.Key<Distance> DISTANCE = Options.Key.of(DEFAULT_DISTANCE);
    private static final Options.Key<Double> LOWER = Options.Key.of(0.0);
    private static final Options.Key<Double> UPPER = Options.Key.of(0.0);
    private static final Options.Key<Boolean> SHARES = Options.Key.of(false);
    private static final Options.Key<Boolean> RESCALE = Options.Key.of(false);
    private static final Options.Key<Boolean> NEGATIVE_WEIGHTS = Options.Key.of(false);
    private static final Options.Key<Boolean> EVERY_REPLICATE = Options.Key.of(DEFAULT_EVERY_REPLICATE);
    private static final Options.Key<Integer> MAX_ITERATIONS = Options.Key.of(DEFAULT_MAX_ITERATIONS);
    private static final Options.Key<Double> TOLERANCE = Options.Key.of(DEFAULT_TOLERANCE);
    private static final Options.Key<List<String>> HOUSEHOLD = Options.Key.of(List.of());
    private static final Options.Key<WeightLimit> LOWER_LIMIT = Options.Key.optional();
    private static final Options.Key<WeightLimit> UPPER_LIMIT = Options.Key.optional();
    private static final Options.Key<Merging> MERGING = Options.Key.optional();

    final ControlTotals controls;
    private final Options options;

    private Calibration(ControlTotals controls, Options options) {
        this.controls = controls;
        this.options = options;
    }

    /**
     * Raking to these totals.
     *
     * @param controls the population's totals
     * @return the adjustment
     */
    public static Calibration to(ControlTotals controls) {
        return new Calibration(controls, Options.DEFAULTS);
    }

    private <T> Calibration with(Options.Key<T> key, @Nullable T value) {
        return new Calibration(controls, options.with(key, value));
    }

    /**
     * Sets the distance. The logit also needs {@link #withBounds}.
     *
     * @param value the distance, which is raking's by default
     * @return a copy with this setting
     */
    public Calibration withDistance(Distance value) {
        return with(DISTANCE, value);
    }

    /**
     * Sets the smallest and largest factor of the logit distance, or of the linear one, which is cut off at them.
     *
     * @param lowest from 0 to below 1
     * @param highest above 1
     * @return a copy with this setting
     * @throws InputException if a bound is out of range
     */
    public Calibration withBounds(double lowest, double highest) {
        if (!(lowest >= 0 && lowest < 1 && highest > 1) || Double.isInfinite(highest)) {
            throw new InputException(
                    "The bounds of the factors cannot be " + Phrases.number(lowest) + " and " + Phrases.number(highest)
                            + ".",
                    "Give a lower bound from 0 to below 1 and an upper one above 1, such as 0.5 and 2.");
        }
        return with(LOWER, lowest).with(UPPER, highest);
    }

    /**
     * Trims while calibrating, so that both the totals and the limits hold. The weights are those at which a further
     * turn of either changes nothing: calibrated as usual where they lie between the limits, and at a limit otherwise.
     * Quantiles and the median are those of the weights that calibration gives without limits.
     *
     * @param lower the smallest weight that remains, or null
     * @param upper the largest, or null
     * @return a copy with this setting
     */
    public Calibration withLimits(@Nullable WeightLimit lower, @Nullable WeightLimit upper) {
        return with(LOWER_LIMIT, lower).with(UPPER_LIMIT, upper);
    }

    /**
     * Gives all members of a household the same weight. They must start from the same one, and lie in one PSU. To
     * control the number of households too, give the total of a column that is 1 for one member of each.
     *
     * @param columns those that identify a household, or none
     * @return a copy with this setting
     */
    public Calibration withHousehold(List<String> columns) {
        return with(HOUSEHOLD, columns.stream().distinct().toList());
    }

    /**
     * Merges small or extreme levels within each margin of counts. The details then say which were merged, and why.
     *
     * @param rule the rule, or null to merge none
     * @return a copy with this setting
     */
    public Calibration withMerging(@Nullable Merging rule) {
        return with(MERGING, rule);
    }

    /**
     * Reads counts as shares, which sum to 1 or 100 in each margin. A row without any class gives the population's
     * size; without one, the full sample and each replicate keep their own sum of weights. Totals of columns stay
     * totals.
     *
     * @param value whether they are shares, which by default they are not
     * @return a copy with this setting
     */
    public Calibration withShares(boolean value) {
        return with(SHARES, value);
    }

    /**
     * Scales margins whose sums disagree to the first one's sum, with a warning. By default they are refused.
     *
     * @param value true to scale them, false to refuse them
     * @return a copy with this setting
     */
    public Calibration withRescaling(boolean value) {
        return with(RESCALE, value);
    }

    /**
     * Accepts, with a warning, full-sample weights that the linear distance makes negative.
     *
     * @param accepted whether to accept them. By default they are refused
     * @return a copy with this setting
     */
    public Calibration withNegativeWeights(boolean accepted) {
        return with(NEGATIVE_WEIGHTS, accepted);
    }

    /**
     * Chooses between adjusting every replicate, the default, and reusing the full sample's factors.
     *
     * @param every true to adjust each replicate anew, which standard errors need
     * @return a copy with this setting
     */
    public Calibration withEveryReplicate(boolean every) {
        return with(EVERY_REPLICATE, every);
    }

    /**
     * Sets the most iterations for one set of weights. The default is 1,000.
     *
     * @param count from 1 to 100,000
     * @return a copy with this setting
     * @throws InputException if the count is out of range
     */
    public Calibration withMaxIterations(int count) {
        if (count < 1 || count > 100_000) {
            throw new InputException(
                    "The number of iterations cannot be " + Phrases.whole(count) + ".", "Choose from 1 to 100,000.");
        }
        return with(MAX_ITERATIONS, count);
    }

    /**
     * Sets the largest relative miss of a total that is accepted, 1e-9 by default. The solver gets closer if it can.
     *
     * @param value above 0 and at most 0.01
     * @return a copy with this setting
     * @throws InputException if the value is out of range
     */
    public Calibration withTolerance(double value) {
        if (!(value > 0 && value <= 0.01)) {
            throw new InputException(
                    "The tolerance cannot be " + Phrases.number(value) + ".",
                    "Give a positive number of at most 0.01.");
        }
        return with(TOLERANCE, value);
    }

    /**
     * What is known of the adjusted design from the columns of the control totals alone.
     *
     * @param design what is known of the design so far
     * @param data the columns of the data
     * @param controls the columns of the control totals
     * @return the outline after this adjustment
     * @throws InputException if the data lack a column of the design, or the controls have no numeric column 'total'
     */
    public static DesignOutline outline(DesignOutline design, Schema data, Schema controls) {
        design.check(data);
        ControlTotals.classificationColumns(controls);
        return design.adjusted(List.of());
    }

    @Override
    public DesignOutline outline(DesignOutline design, Schema data) {
        design.check(data);
        checkOptions(design);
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
        household().forEach(data::indexOf);
        return design.adjusted(
                Stream.concat(columns.stream(), household().stream()).toList());
    }

    private void checkOptions(DesignOutline design) {
        if (distance() != Distance.LINEAR && (distance() == Distance.LOGIT) != (upper() > 0)) {
            throw new InputException(
                    upper() > 0
                            ? "Bounds apply only to the logit distance and the linear one."
                            : "The logit distance needs bounds for the factors.",
                    "Give both the distance 'logit' and bounds " + Setting.hint(Setting.DISTANCE, Setting.BOUNDS)
                            + ", or neither.");
        }
        if (isLimited() && upper() > 0) {
            throw new InputException(
                    "There are both bounds for the factors and limits for the weights.", "Keep one of the two.");
        }
        if (isLimited()) {
            Fitting.requireReplicates(design, everyReplicate(), "Calibration with trimming");
        }
        if (!everyReplicate() && !controls.errors().vectors().isEmpty()) {
            throw new InputException(
                    "The errors of the control totals cannot reach the standard errors if the factors are constants.",
                    "Do not reuse the factors " + Setting.REUSED_FACTORS.hint() + ".");
        }
    }

    @Override
    public Schema detailSchema(Schema data) {
        return detailSchema(merging() != null);
    }

    /** The columns of the details, with or without merging. */
    @Internal
    public static Schema detailSchema(boolean merging) {
        return merging ? Schema.of(Column.join(DETAIL_SCHEMA.columns(), MergedClasses.COLUMNS)) : DETAIL_SCHEMA;
    }

    @Override
    public Outcome<Adjusted> applyTo(DataSource data, SurveyDesign design, Execution execution) {
        outline(design.outline(), data.schema());
        return Fitting.run(
                design,
                !isLimited() || !everyReplicate(),
                own -> new CalibrationFit(this, data.allRows(), own, execution).run());
    }

    /** Whether all rows with the same levels get the same factor. */
    boolean isByCell() {
        return controls.margins().stream().allMatch(ControlMargin::counts)
                && household().isEmpty()
                && !isLimited();
    }

    boolean isPostStratification() {
        return isByCell() && controls.margins().size() == 1;
    }

    /** Post-stratification is the same under every distance, and proportional fitting does it in one step. */
    Link link() {
        return new Link(isPostStratification() ? Distance.RAKING : distance(), lower(), upper());
    }

    /** Whether iterative proportional fitting solves it. */
    boolean isProportional() {
        return isByCell() && link().distance() == Distance.RAKING;
    }

    boolean isLimited() {
        return lowerLimit() != null || upperLimit() != null;
    }

    @Nullable
    WeightLimit lowerLimit() {
        return options.find(LOWER_LIMIT);
    }

    @Nullable
    WeightLimit upperLimit() {
        return options.find(UPPER_LIMIT);
    }

    List<String> household() {
        return options.get(HOUSEHOLD);
    }

    @Nullable
    Merging merging() {
        return options.find(MERGING);
    }

    Distance distance() {
        return options.get(DISTANCE);
    }

    double lower() {
        return options.get(LOWER);
    }

    double upper() {
        return options.get(UPPER);
    }

    boolean shares() {
        return options.get(SHARES);
    }

    boolean rescale() {
        return options.get(RESCALE);
    }

    boolean negativeWeights() {
        return options.get(NEGATIVE_WEIGHTS);
    }

    boolean everyReplicate() {
        return options.get(EVERY_REPLICATE);
    }

    int maxIterations() {
        return options.get(MAX_ITERATIONS);
    }

    double tolerance() {
        return options.get(TOLERANCE);
    }
}
