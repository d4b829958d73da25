package org.halfsample.estimate;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.analysis.Analysis;
import org.halfsample.analysis.Plan;
import org.halfsample.analysis.Scope;
import org.halfsample.estimate.inequality.Inequality;
import org.halfsample.replicate.Imputations;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Options;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Descriptive statistics with design-based standard errors, for many variables and groups in one pass. A missing value
 * leaves its row out for that variable alone.
 *
 * <pre>{@code
 * Table means = Estimates.of(Statistic.MEAN, "age").withBy("region").applyTo(data, design).value().estimates();
 * }</pre>
 */
public final class Estimates implements Analysis<EstimateResults> {
    /** The interval of proportions unless another is chosen. */
    @Internal
    public static final ProportionInterval DEFAULT_PROPORTION_INTERVAL = ProportionInterval.WALD;

    /** The quantiles unless others are chosen. */
    @Internal
    public static final List<Double> DEFAULT_PROBABILITIES = List.of(0.25, 0.5, 0.75);

    /** The rule for quantiles unless another is chosen. */
    @Internal
    public static final QuantileRule DEFAULT_QUANTILE_RULE = QuantileRule.STEP;

    /** Where their standard errors come from unless that is chosen. */
    @Internal
    public static final QuantileVariance DEFAULT_QUANTILE_VARIANCE = QuantileVariance.WOODRUFF;

    private static final int MOST_SUBTOTAL_COLUMNS = 6;

    private static final Options.Key<List<Request>> REQUESTS = Options.Key.of(List.of());
    private static final Options.Key<Scope> SCOPE = Options.Key.of(Scope.DEFAULT);
    private static final Options.Key<Boolean> SUBTOTALS = Options.Key.of(false);
    private static final Options.Key<ProportionInterval> PROPORTION_INTERVAL =
            Options.Key.of(DEFAULT_PROPORTION_INTERVAL);
    private static final Options.Key<List<Double>> PROBABILITIES = Options.Key.of(DEFAULT_PROBABILITIES);
    private static final Options.Key<QuantileRule> QUANTILE_RULE = Options.Key.of(DEFAULT_QUANTILE_RULE);
    private static final Options.Key<QuantileVariance> QUANTILE_VARIANCE = Options.Key.of(DEFAULT_QUANTILE_VARIANCE);
    private static final Options.Key<Boolean> HOLM = Options.Key.of(false);

    private static final Options.Key<Standard> STANDARD = Options.Key.optional();
    private static final Options.Key<Double> RATE = Options.Key.of(1.0);
    private static final Options.Key<List<String>> LEVELS = Options.Key.of(List.of());
    private static final Options.Key<Boolean> WITHOUT_REPLACEMENT = Options.Key.of(false);
    private static final Options.Key<Comparison> COMPARISON = Options.Key.optional();
    private static final Options.Key<String> TREND = Options.Key.optional();
    private static final Options.Key<Inequality> INEQUALITY = Options.Key.of(Inequality.of());

    private final Options options;

    private Estimates(Options options) {
        this.options = options;
    }

    /**
     * No statistics yet.
     *
     * @return an analysis to add statistics to
     */
    public static Estimates of() {
        return new Estimates(Options.DEFAULTS);
    }

    /**
     * A statistic of each of these variables.
     *
     * @param statistic what to estimate, other than a count or a ratio
     * @param variables the columns
     * @return the analysis
     * @throws IllegalArgumentException for a count or a ratio
     */
    public static Estimates of(Statistic statistic, String... variables) {
        return of().with(statistic, List.of(variables));
    }

    private <T> Estimates with(Options.Key<T> key, @Nullable T value) {
        return new Estimates(options.with(key, value));
    }

    /**
     * Adds a statistic of each of these variables. Counts and ratios have methods of their own.
     *
     * @param statistic what to estimate, other than a count or a ratio
     * @param variables the columns
     * @return a copy that also estimates these
     * @throws IllegalArgumentException for a count or a ratio
     */
    public Estimates with(Statistic statistic, List<String> variables) {
        if (statistic == Statistic.COUNT || statistic == Statistic.RATIO) {
            throw new IllegalArgumentException("Use withCount or withRatio.");
        }
        return adding(variables.stream().map(variable -> new Request(statistic, List.of(variable))));
    }

    private Estimates adding(Stream<Request> more) {
        return with(
                REQUESTS, Stream.concat(options.get(REQUESTS).stream(), more).toList());
    }

    /**
     * Adds the number of units in the population.
     *
     * @return a copy that also estimates it
     */
    public Estimates withCount() {
        return adding(Stream.of(new Request(Statistic.COUNT, List.of())));
    }

    /**
     * Adds the ratio of two totals.
     *
     * @param numerator the numeric column above the line
     * @param denominator the one below it
     * @return a copy that also estimates it
     */
    public Estimates withRatio(String numerator, String denominator) {
        return adding(Stream.of(new Request(Statistic.RATIO, List.of(numerator, denominator))));
    }

    /**
     * Estimates within each combination of these columns' values.
     *
     * @param columns the grouping columns; a missing value makes a group of its own
     * @return a copy with this setting
     */
    public Estimates withBy(String... columns) {
        return withBy(List.of(columns));
    }

    /**
     * Estimates within each combination of these columns' values.
     *
     * @param columns the grouping columns; a missing value makes a group of its own
     * @return a copy with this setting
     */
    public Estimates withBy(List<String> columns) {
        return with(SCOPE, scope().withBy(columns));
    }

    /**
     * Adds the results for every subset of the grouping columns, down to the overall one.
     *
     * @param value whether to add them, which takes at most six grouping columns
     * @return a copy with this setting
     */
    public Estimates withSubtotals(boolean value) {
        return with(SUBTOTALS, value);
    }

    /**
     * Sets the confidence level. The default is 0.95.
     *
     * @param level the level, above 0 and below 1
     * @return a copy with this setting
     * @throws InputException if the level is not between 0 and 1
     */
    public Estimates withConfidence(double level) {
        return with(SCOPE, scope().withConfidence(level));
    }

    /**
     * Sets the interval of proportions. The default is Wald's.
     *
     * @param interval the kind of interval
     * @return a copy with this setting
     */
    public Estimates withProportionInterval(ProportionInterval interval) {
        return with(PROPORTION_INTERVAL, interval);
    }

    /**
     * Sets the probabilities of quantiles. The default is the quartiles.
     *
     * @param values numbers from 0 to 1, in any order
     * @return a copy with this setting
     * @throws InputException if the list is empty or a value is out of range
     */
    public Estimates withProbabilities(List<Double> values) {
        if (values.isEmpty() || !values.stream().allMatch(p -> p >= 0 && p <= 1)) {
            throw new InputException(
                    "The probabilities of quantiles cannot be " + values + ".",
                    "Give numbers from 0 to 1, such as 0.5 for the median " + Setting.PROBABILITIES.hint() + ".");
        }
        return with(PROBABILITIES, values.stream().distinct().sorted().toList());
    }

    /**
     * Sets how quantiles are read from the distribution. The default is the step rule.
     *
     * @param rule the rule
     * @return a copy with this setting
     */
    public Estimates withQuantileRule(QuantileRule rule) {
        return with(QUANTILE_RULE, rule);
    }

    /**
     * Sets where the standard errors of quantiles come from. The default is Woodruff's interval.
     *
     * @param source Woodruff's interval or the replicates' quantiles
     * @return a copy with this setting
     */
    public Estimates withQuantileVariance(QuantileVariance source) {
        return with(QUANTILE_VARIANCE, source);
    }

    /**
     * Sets the plausible values or multiple imputations.
     *
     * @param value where the imputations are; {@link Imputations#NONE} by default
     * @return a copy with this setting
     */
    public Estimates withImputations(Imputations value) {
        return with(SCOPE, scope().withImputations(value));
    }

    /**
     * Adds Holm's adjusted p-values to the differences, within each variable, statistic and level.
     *
     * @param value whether to add them, which by default it does not
     * @return a copy with this setting
     */
    public Estimates withHolm(boolean value) {
        return with(HOLM, value);
    }

    /**
     * Standardises the means, proportions, ratios, geometric means and poverty measures within each group. Other
     * statistics are then refused.
     *
     * @param standard the standard population; null for none, which is the default
     * @return the new estimates
     */
    public Estimates withStandard(@Nullable Standard standard) {
        return with(STANDARD, standard);
    }

    /**
     * Gives the means, proportions, ratios and poverty measures as rates.
     *
     * @param base what they are multiplied by, such as 1,000 or 100,000; by default 1
     * @return the new estimates
     * @throws InputException unless it is a positive number
     */
    public Estimates withRatePer(double base) {
        if (!(base > 0) || Double.isInfinite(base)) {
            throw new InputException(
                    "There is no rate per " + Phrases.number(base) + ".",
                    "Give a number such as 1000 " + Setting.RATE.hint() + ".");
        }
        return with(RATE, base);
    }

    /**
     * Shows only some categories of the proportions and category totals. The others still count in the base.
     *
     * @param levels their values or value labels, of which each variable must have one; by default all are shown
     * @return the new estimates
     */
    public Estimates withLevels(List<String> levels) {
        return with(LEVELS, List.copyOf(levels));
    }

    /**
     * Chooses what design effects compare with.
     *
     * @param value true for simple random sampling without replacement, from as many units as the weights of an
     *     estimate's rows sum to; by default it is with replacement
     * @return the new estimates
     */
    public Estimates withDesignEffectsWithoutReplacement(boolean value) {
        return with(WITHOUT_REPLACEMENT, value);
    }

    /**
     * Chooses the differences. Holm's adjustment is then made within each group of the other columns too.
     *
     * @param comparison the groups to compare; null for every pair of all groups, which is the default
     * @return the new estimates
     */
    public Estimates withComparison(@Nullable Comparison comparison) {
        return with(COMPARISON, comparison);
    }

    /**
     * Chooses the column of {@link EstimateResults#trends()}.
     *
     * @param column one of the grouping columns; null for none, which is the default
     * @return the new estimates
     */
    public Estimates withTrend(@Nullable String column) {
        return with(TREND, column);
    }

    /**
     * Sets the poverty lines and the other settings of the statistics of inequality and poverty.
     *
     * @param settings the settings; {@link Inequality#of()} by default
     * @return the new estimates
     */
    public Estimates withInequality(Inequality settings) {
        return with(INEQUALITY, settings);
    }

    Inequality inequality() {
        return options.get(INEQUALITY);
    }

    boolean asksFor(Predicate<Statistic> wanted) {
        return options.get(REQUESTS).stream().map(Request::statistic).anyMatch(wanted);
    }

    /** The statistics in the order of the results, with plausible values under their patterns. */
    List<Request> requests() {
        return options.get(REQUESTS).stream()
                .map(request -> new Request(
                        request.statistic(),
                        request.columns().stream()
                                .map(scope().imputations()::resolve)
                                .toList()))
                .distinct()
                .sorted(Comparator.comparing(Request::statistic))
                .toList();
    }

    /** The subsets of the grouping columns that get results, the whole set first. */
    List<List<String>> groupings() {
        List<String> all = by();
        return IntStream.range(0, subtotals() ? 1 << all.size() : 1)
                .mapToObj(left -> IntStream.range(0, all.size())
                        .filter(c -> !subtotals() || (left >> (all.size() - 1 - c) & 1) == 0)
                        .mapToObj(all::get)
                        .toList())
                .toList();
    }

    /**
     * Checks the settings against the data's columns, and gives the columns of the results.
     *
     * @param data the columns of the data
     * @return the columns of the result tables
     * @throws InputException if a column is absent or of the wrong type, or the settings contradict each other
     */
    public EstimateSchemas schemas(Schema data) {
        if (requests().isEmpty()) {
            throw new InputException(
                    "Nothing is asked for.",
                    "Choose a count, or variables for a total, mean, proportion, ratio or another statistic.");
        }
        if (subtotals() && by().size() > MOST_SUBTOTAL_COLUMNS) {
            throw new InputException(
                    "Subtotals are given for up to " + MOST_SUBTOTAL_COLUMNS + " grouping columns, and there are "
                            + by().size() + ".",
                    "Group by fewer columns, or do without subtotals.");
        }
        Standard standard = standard();
        List<String> classes =
                standard == null ? List.of() : scope().imputations().resolve(standard.columns());
        Schema one = scope().schema(
                        data,
                        Stream.concat(
                                        requests().stream().flatMap(request -> request.columns().stream()),
                                        classes.stream())
                                .toList());
        classes.forEach(one::indexOf);
        EstimateChecks.check(this);
        for (Request request : requests()) {
            request.columns().forEach(request.statistic().isCategorical() ? one::indexOf : one::requireNumbers);
        }
        return new EstimateSchemas(this, one);
    }

    @Internal
    @Override
    public Plan<?, EstimateResults> plan(Schema data) {
        EstimateSchemas schemas = schemas(data);
        return new Plan<Findings, EstimateResults>(
                scope(),
                pass -> new EstimationPass(this, pass),
                (findings, report) -> new EstimateResults(this, schemas, findings, report));
    }

    List<String> by() {
        return scope().by();
    }

    Scope scope() {
        return options.get(SCOPE);
    }

    boolean subtotals() {
        return options.get(SUBTOTALS);
    }

    ProportionInterval proportionInterval() {
        return options.get(PROPORTION_INTERVAL);
    }

    List<Double> probabilities() {
        return options.get(PROBABILITIES);
    }

    QuantileRule quantileRule() {
        return options.get(QUANTILE_RULE);
    }

    QuantileVariance quantileVariance() {
        return options.get(QUANTILE_VARIANCE);
    }

    boolean holm() {
        return options.get(HOLM);
    }

    @Nullable
    Standard standard() {
        return options.find(STANDARD);
    }

    double ratePer() {
        return options.get(RATE);
    }

    List<String> levels() {
        return options.get(LEVELS);
    }

    boolean isWithoutReplacement() {
        return options.get(WITHOUT_REPLACEMENT);
    }

    @Nullable
    Comparison comparison() {
        return options.find(COMPARISON);
    }

    /** The column whose groups are compared; null for all columns. */
    @Nullable
    String compared() {
        Comparison comparison = comparison();
        return comparison == null ? null : scope().imputations().resolve(comparison.column());
    }

    boolean isComparedWithRest() {
        Comparison comparison = comparison();
        return comparison != null && comparison.isWithRest();
    }

    @Nullable
    String trend() {
        String column = options.find(TREND);
        return column == null ? null : scope().imputations().resolve(column);
    }
}
