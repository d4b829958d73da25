package org.halfsample.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.halfsample.design.known.PresetNames;
import org.halfsample.design.sample.SampleSize;
import org.halfsample.design.sample.WeightRules;
import org.halfsample.design.scheme.IndependentSamples;
import org.halfsample.design.scheme.Replicates;
import org.halfsample.design.scheme.SuppliedColumns;
import org.halfsample.design.scheme.VarianceRule;
import org.halfsample.design.weights.BaseWeights;
import org.halfsample.design.weights.FoundSamples;
import org.halfsample.design.weights.SuppliedColumnCheck;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.Options;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/**
 * A design whose replicate weights are columns of the data, as in public-use files. Say which columns they are, and
 * give a preset, a method or the coefficients of the variance.
 *
 * <pre>{@code
 * SurveyDesign design = SuppliedWeights.of("PWGTP").withPreset(Preset.ACS).applyTo(data).value();
 * }</pre>
 */
public final class SuppliedWeights {
    private static final Options.Key<String> PREFIX = Options.Key.optional();
    private static final Options.Key<List<String>> SELECTION = Options.Key.of(List.of());
    private static final Options.Key<Boolean> MULTIPLIERS = Options.Key.of(false);
    private static final Options.Key<Preset> PRESET = Options.Key.optional();
    private static final Options.Key<Method> METHOD = Options.Key.optional();
    private static final Options.Key<Double> FAY = Options.Key.of(Double.NaN);
    private static final Options.Key<Double> SCALE = Options.Key.of(Double.NaN);
    private static final Options.Key<List<Double>> COEFFICIENTS = Options.Key.of(List.of());
    private static final Options.Key<Center> CENTER = Options.Key.optional();
    private static final Options.Key<Double> DEGREES_OF_FREEDOM = Options.Key.of(0.0);
    private static final Options.Key<Boolean> MISSING_AS_ZERO = Options.Key.of(false);
    private static final Options.Key<Boolean> NEGATIVE_WEIGHTS = Options.Key.of(false);
    private static final Options.Key<List<String>> SAMPLES = Options.Key.of(List.of());
    private static final Options.Key<String> SCALE_COLUMN = Options.Key.optional();

    private final String weight;
    private final Options options;

    private SuppliedWeights(String weight, Options options) {
        this.weight = weight;
        this.options = options;
    }

    /**
     * Starts from the column of the full-sample weight, which is never taken as a replicate.
     *
     * @param weight the column of the full-sample weight
     * @return the description of those weights
     */
    public static SuppliedWeights of(String weight) {
        return new SuppliedWeights(weight, Options.DEFAULTS);
    }

    private <T> SuppliedWeights with(Options.Key<T> key, @Nullable T value) {
        return new SuppliedWeights(weight, options.with(key, value));
    }

    /**
     * Takes the columns named by this prefix and digits alone, in the order of their numbers.
     *
     * @param value the prefix, which replaces any chosen columns
     * @return a copy with this setting
     */
    public SuppliedWeights withPrefix(String value) {
        return with(PREFIX, value).with(SELECTION, List.of());
    }

    /**
     * Takes these columns, in this order.
     *
     * @param columns the replicate columns, which replace any prefix
     * @return a copy with this setting
     */
    public SuppliedWeights withColumns(List<String> columns) {
        return with(PREFIX, null).with(SELECTION, columns.stream().distinct().toList());
    }

    /**
     * Says that the columns multiply the full-sample weight. By default they are weights themselves.
     *
     * @param value true for multipliers, false for weights
     * @return a copy with this setting
     */
    public SuppliedWeights withMultipliers(boolean value) {
        return with(MULTIPLIERS, value);
    }

    /**
     * Uses a producer's method and coefficients and, unless columns are given, its prefix.
     *
     * @param value the survey, which rules out a method, a scale and coefficients
     * @return a copy with this setting
     */
    public SuppliedWeights withPreset(Preset value) {
        return with(PRESET, value);
    }

    /**
     * Sets the method that made the replicates, which gives their coefficient.
     *
     * @param value the producer's method
     * @return a copy with this setting
     */
    public SuppliedWeights withMethod(Method value) {
        return with(METHOD, value);
    }

    /**
     * Sets the ρ with which Fay's replicates were made.
     *
     * @param rho ρ, from 0 up to but not including 1
     * @return a copy with this setting
     * @throws InputException if ρ is out of range
     */
    public SuppliedWeights withFay(double rho) {
        Replication.checkFay(rho);
        return with(FAY, rho);
    }

    /**
     * Sets the coefficient of every replicate in place of the method's, or multiplies a list of coefficients.
     *
     * @param value a positive number
     * @return a copy with this setting
     * @throws InputException if the value is not positive and finite
     */
    public SuppliedWeights withScale(double value) {
        if (!(value > 0) || Double.isInfinite(value)) {
            throw new InputException(
                    "The scale cannot be " + Phrases.number(value) + ".",
                    "Give a positive number " + Setting.SCALE.hint() + ".");
        }
        return with(SCALE, value);
    }

    /**
     * Sets a coefficient for each replicate in place of the method's.
     *
     * @param values c_r for each replicate, in the order of the columns
     * @return a copy with this setting
     */
    public SuppliedWeights withCoefficients(List<Double> values) {
        return with(COEFFICIENTS, List.copyOf(values));
    }

    /**
     * Takes a coefficient for each replicate from a table's column 'coefficient', or from its only column.
     *
     * @param table a row for each replicate, in the order of the columns
     * @return a copy with this setting
     * @throws InputException if the table is empty or lacks that numeric column
     */
    public SuppliedWeights withCoefficients(DataSource table) {
        List<String> names = table.schema().names();
        Scan scan = new Scan(table);
        NumberColumn column = scan.numbers(names.size() == 1 ? names.get(0) : "coefficient");
        List<Double> values = new ArrayList<>();
        scan.run(
                Execution.DEFAULT,
                rows -> Arrays.stream(column.values(), 0, rows).forEach(values::add));
        return withCoefficients(values);
    }

    /**
     * Says which columns tell independent samples apart, such as countries or years that share replicate numbers. Each
     * sample then has replicates of its own, in which the others keep their full weights. So samples have no
     * covariance, and the variance of a pooled statistic is the sum of their parts.
     *
     * @param columns the columns; none if the data are one sample
     * @return a copy with this setting
     */
    public SuppliedWeights withIndependentSamples(List<String> columns) {
        return with(SAMPLES, columns.stream().distinct().toList());
    }

    /**
     * Takes the scale from a column, so that each independent sample can have its own.
     *
     * @param column a column that holds one positive number in all rows of a sample
     * @return a copy with this setting
     */
    public SuppliedWeights withScaleColumn(String column) {
        return with(SCALE_COLUMN, column);
    }

    /**
     * Counts a missing weight as 0, in the full sample and in the replicates. By default it is refused.
     *
     * @param value whether to do so
     * @return a copy with this setting
     */
    public SuppliedWeights withMissingWeightsAsZero(boolean value) {
        return with(MISSING_AS_ZERO, value);
    }

    /**
     * Takes a negative full-sample weight as it is. By default it is refused, since it is often a code.
     *
     * @param value whether to do so
     * @return a copy with this setting
     */
    public SuppliedWeights withNegativeWeights(boolean value) {
        return with(NEGATIVE_WEIGHTS, value);
    }

    /**
     * Sets what replicate estimates are compared with. The default is the full-sample estimate, but for the SCF.
     *
     * @param value the centre
     * @return a copy with this setting
     */
    public SuppliedWeights withCenter(Center value) {
        return with(CENTER, value);
    }

    /**
     * Overrides the degrees of freedom, which are one less than the replicate columns, or a preset's own.
     *
     * @param value the degrees of freedom of intervals and tests, in each independent sample
     * @return a copy with this setting
     * @throws InputException if the value is below 1 or infinite
     */
    public SuppliedWeights withDegreesOfFreedom(double value) {
        VarianceRule.checkDegreesOfFreedom(value);
        return with(DEGREES_OF_FREEDOM, value);
    }

    /**
     * Checks the settings against the data's columns, and gives what is known of the design without its rows.
     *
     * @param data the columns of the data
     * @return the design's outline
     * @throws InputException if the replicate columns cannot be found, or the settings do not determine their
     *     coefficients
     */
    public DesignOutline outline(Schema data) {
        SuppliedColumns found = choice().in(data);
        boolean certain = !choice().startsAtZero(data);
        if (certain) {
            formula().check(found.names().size());
        }
        List<String> samples = samples(data);
        samples.forEach(data::column);
        formula().columns(data);
        SuppliedColumns columns = found.from(certain ? 0 : 1);
        return new DesignOutline(
                weight,
                Stream.of(columns.names(), columns.counts(), samples)
                        .flatMap(List::stream)
                        .distinct()
                        .toList(),
                false,
                true,
                certain && samples.isEmpty() ? columns.names().size() : 0,
                List.of());
    }

    /**
     * Reads the whole sample, checks its replicate weights and makes the design.
     *
     * @param data all rows of the sample
     * @return the design, with warnings if the weights do not look as they were described
     * @throws InputException if the settings do not fit the data, or a weight is missing or no weight at all
     */
    public Outcome<SurveyDesign> applyTo(DataSource data) {
        return applyTo(data, Execution.DEFAULT);
    }

    /**
     * Does the same as {@link #applyTo(DataSource)}, with progress and cancellation.
     *
     * @param data all rows of the sample
     * @param execution takes the progress, can cancel, and limits the threads
     * @return the design, with warnings if the weights do not look as they were described
     * @throws InputException if the settings do not fit the data, or a weight is missing or no weight at all
     * @throws java.util.concurrent.CancellationException if the execution is cancelled
     */
    public Outcome<SurveyDesign> applyTo(DataSource data, Execution execution) {
        Schema schema = data.schema();
        outline(schema);
        SuppliedColumns found = choice().in(schema);
        Scan scan = new Scan(data.allRows());
        FoundSamples samples = new FoundSamples(scan, samples(schema), formula().columns(schema));
        SuppliedColumnCheck check =
                SuppliedColumnCheck.of(scan, new BaseWeights(scan, weight, rules()), found, samples, execution);
        SampleSize size = check.size();
        List<String> warnings = new ArrayList<>();
        int from = choice().startsAtZero(schema) && check.firstIsFullWeight() ? 1 : 0;
        if (from == 1 || options.get(SELECTION).contains(weight)) {
            warnings.add("Column '" + (from == 1 ? found.names().get(0) : weight)
                    + "' is the full-sample weight and was not taken as a replicate.");
        }
        Replicates.OfColumns replicates = replicates(schema, found.from(from), samples.all());
        warnings.addAll(check.finish(replicates));
        return new Outcome<>(new SurveyDesign(size, null, replicates, List.of()), warnings);
    }

    /**
     * The design for one analysis of these same data, without stacked imputations. Where it can, it leaves its checks
     * and their warnings to that analysis, which saves a pass over the data. Such a design must not be adjusted or
     * stored.
     */
    @Internal
    public Outcome<SurveyDesign> forOneAnalysisOf(DataSource data, Execution execution) {
        Schema schema = data.schema();
        outline(schema);
        if (choice().startsAtZero(schema)
                || options.get(SELECTION).contains(weight)
                || !samples(schema).isEmpty()
                || !formula().columns(schema).isEmpty()) {
            return applyTo(data, execution);
        }
        Replicates replicates =
                replicates(schema, choice().in(schema), List.of(new FoundSamples.Found(List.of(), List.of())));
        return new Outcome<>(
                new SurveyDesign(SampleSize.unseen(weight, rules()), null, replicates, List.of()), List.of());
    }

    private Replicates.OfColumns replicates(Schema data, SuppliedColumns columns, List<FoundSamples.Found> found) {
        double df = options.get(DEGREES_OF_FREEDOM);
        List<SuppliedVariance> variances = new ArrayList<>();
        List<IndependentSamples.Sample> each = new ArrayList<>();
        for (FoundSamples.Found sample : found) {
            SuppliedVariance stated =
                    formula().of(columns.names().size(), formula().columns(data), sample.statement());
            SuppliedVariance own = df > 0 ? stated.withDegreesOfFreedom(df) : stated;
            variances.add(own);
            each.add(new IndependentSamples.Sample(sample.key(), own.method(), own.degreesOfFreedom()));
        }
        SuppliedVariance all = SuppliedVariance.joined(variances);
        return new Replicates.OfColumns(
                columns,
                samples(data).isEmpty() ? IndependentSamples.NONE : new IndependentSamples(samples(data), each),
                all.method(),
                all.title(),
                new VarianceRule(all.coefficients(), center(), Complements.NONE, all.degreesOfFreedom()));
    }

    private ColumnChoice choice() {
        return new ColumnChoice(
                weight, options.find(PREFIX), options.get(SELECTION), options.find(PRESET), options.get(MULTIPLIERS));
    }

    private FormulaChoice formula() {
        return new FormulaChoice(
                options.find(PRESET),
                options.find(METHOD),
                options.get(FAY),
                options.get(SCALE),
                options.find(SCALE_COLUMN),
                options.get(COEFFICIENTS));
    }

    private List<String> samples(Schema data) {
        return options.get(SAMPLES).isEmpty() && options.find(PRESET) == Preset.PIAAC
                ? PresetNames.countries(Preset.PIAAC, data).stream().toList()
                : options.get(SAMPLES);
    }

    private WeightRules rules() {
        Preset preset = options.find(PRESET);
        return new WeightRules(
                options.get(MISSING_AS_ZERO) || (preset != null && preset.leavesZeroBlank()),
                options.get(NEGATIVE_WEIGHTS));
    }

    private Center center() {
        Center usual = options.find(PRESET) == Preset.SCF ? Center.MEAN : Replication.DEFAULT_CENTER;
        return Objects.requireNonNullElse(options.find(CENTER), usual);
    }
}
