package org.halfsample.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.halfsample.design.sample.SampleSize;
import org.halfsample.design.scheme.Replicates;
import org.halfsample.design.scheme.VarianceRule;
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
    private static final Options.Key<Center> CENTER = Options.Key.of(Replication.DEFAULT_CENTER);
    private static final Options.Key<Double> DEGREES_OF_FREEDOM = Options.Key.of(0.0);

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
     * Sets what replicate estimates are compared with. The default is the full-sample estimate.
     *
     * @param value the centre
     * @return a copy with this setting
     */
    public SuppliedWeights withCenter(Center value) {
        return with(CENTER, value);
    }

    /**
     * Overrides the degrees of freedom, which are one less than the replicates, or the zones of TIMSS.
     *
     * @param value the degrees of freedom of intervals and tests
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
        List<String> columns = columns(data);
        boolean certain = !startsAtZero(data);
        if (certain) {
            variance(columns.size());
        }
        return new DesignOutline(
                weight,
                certain ? columns : columns.subList(1, columns.size()),
                false,
                true,
                certain ? columns.size() : 0,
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
        outline(data.schema());
        List<String> found = columns(data.schema());
        SuppliedColumnCheck check = SuppliedColumnCheck.of(data, weight, found, multipliers(), execution);
        SampleSize size = check.size();
        List<String> warnings = new ArrayList<>();
        int from = startsAtZero(data.schema()) && check.firstIsFullWeight() ? 1 : 0;
        if (from == 1 || selection().contains(weight)) {
            warnings.add("Column '" + (from == 1 ? found.get(0) : weight)
                    + "' is the full-sample weight and was not taken as a replicate.");
        }
        check.refuseFlags(from);
        List<String> columns = List.copyOf(found.subList(from, found.size()));
        SuppliedVariance variance = variance(columns.size());
        warnings.addAll(check.warnings(from, variance.coefficients(), variance.method()));
        return new Outcome<>(design(size, columns, variance), warnings);
    }

    /**
     * The design for one analysis of these same data, without stacked imputations. Where it can, it leaves its checks
     * and their warnings to that analysis, which saves a pass over the data. Such a design must not be adjusted or
     * stored.
     */
    @Internal
    public Outcome<SurveyDesign> forOneAnalysisOf(DataSource data, Execution execution) {
        outline(data.schema());
        if (startsAtZero(data.schema()) || selection().contains(weight)) {
            return applyTo(data, execution);
        }
        List<String> columns = List.copyOf(columns(data.schema()));
        return new Outcome<>(design(SampleSize.unseen(weight), columns, variance(columns.size())), List.of());
    }

    private SurveyDesign design(SampleSize size, List<String> columns, SuppliedVariance variance) {
        double df = degreesOfFreedom() > 0
                ? degreesOfFreedom()
                : (preset() == null
                        ? Math.max(1, columns.size() - 1)
                        : preset().edition(columns.size()).degreesOfFreedom());
        VarianceRule rule = new VarianceRule(variance.coefficients(), center(), Complements.NONE, df);
        Replicates replicates =
                new Replicates.OfColumns(columns, multipliers(), variance.method(), variance.title(), rule);
        return new SurveyDesign(size, null, replicates, List.of());
    }

    private SuppliedVariance variance(int count) {
        if (preset() == null) {
            return SuppliedVariance.of(count, method(), fay(), scale(), coefficients());
        }
        if (method() != null
                || !Double.isNaN(fay())
                || !Double.isNaN(scale())
                || !coefficients().isEmpty()) {
            throw new InputException(
                    "The preset fixes the method and the coefficients, and they were given as well.",
                    "Remove either them or the preset.");
        }
        return SuppliedVariance.of(count, preset());
    }

    private List<String> columns(Schema data) {
        data.requireNumbers(weight);
        List<String> columns = selection().isEmpty()
                ? List.copyOf(numbered(data).values())
                : selection().stream().filter(name -> !name.equals(weight)).toList();
        if (columns.size() < 2) {
            throw new InputException(
                    "There "
                            + (columns.isEmpty()
                                    ? "is no replicate column."
                                    : "is only one replicate column, '" + columns.get(0) + "'."),
                    "A variance needs at least two; check the prefix or the selection.");
        }
        columns.forEach(data::requireNumbers);
        return columns;
    }

    private boolean startsAtZero(Schema data) {
        return selection().isEmpty()
                ? numbered(data).firstKey() == 0
                : columns(data).get(0).matches("(.*\\D)?0+");
    }

    private SortedMap<Integer, String> numbered(Schema data) {
        List<String> usual = preset() == null ? List.of() : preset().prefixes(weight);
        List<String> prefixes = prefix() == null ? usual : List.of(prefix());
        if (prefixes.isEmpty()) {
            throw new InputException(
                    "Nothing says which columns hold the replicate weights.",
                    "Give their prefix " + Setting.REPLICATE_PREFIX.hint() + " or select them."
                            + (preset() == Preset.TIMSS
                                    ? " If the file has only JKZONE and JKREP, generate JK2 replicates from those."
                                    : ""));
        }
        SortedMap<Integer, String> found = prefixes.stream()
                .map(candidate -> ReplicateColumns.numbered(data, candidate, weight))
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElseGet(TreeMap::new);
        ReplicateColumns.requireRun(found, prefixes, data);
        return found;
    }

    private @Nullable String prefix() {
        return options.find(PREFIX);
    }

    private List<String> selection() {
        return options.get(SELECTION);
    }

    private boolean multipliers() {
        return options.get(MULTIPLIERS);
    }

    private @Nullable Preset preset() {
        return options.find(PRESET);
    }

    private @Nullable Method method() {
        return options.find(METHOD);
    }

    private double fay() {
        return options.get(FAY);
    }

    private double scale() {
        return options.get(SCALE);
    }

    private List<Double> coefficients() {
        return options.get(COEFFICIENTS);
    }

    private Center center() {
        return options.get(CENTER);
    }

    private double degreesOfFreedom() {
        return options.get(DEGREES_OF_FREEDOM);
    }
}
