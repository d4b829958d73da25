package org.halfsample.estimate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.Imputations;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Outcome;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;

/**
 * Descriptive statistics with design-based standard errors, for many variables and groups in one pass. A missing value
 * leaves its row out for that variable alone.
 *
 * <pre>{@code
 * Table means = Estimates.of(Statistic.MEAN, "age").withBy("region").applyTo(data, design).value().estimates();
 * }</pre>
 */
public final class Estimates {
    private static final int MOST_SUBTOTAL_COLUMNS = 6;

    private List<Request> requests = List.of();
    private List<String> by = List.of();
    boolean subtotals;
    double confidence = 0.95;
    ProportionInterval proportionInterval = ProportionInterval.WALD;
    List<Double> probabilities = List.of(0.25, 0.5, 0.75);
    QuantileRule quantileRule = QuantileRule.STEP;
    QuantileVariance quantileVariance = QuantileVariance.WOODRUFF;
    Imputations imputations = Imputations.NONE;
    boolean holm;

    private Estimates() {}

    /** No statistics yet. */
    public static Estimates of() {
        return new Estimates();
    }

    /** A statistic of each of these variables. */
    public static Estimates of(Statistic statistic, String... variables) {
        return of().with(statistic, List.of(variables));
    }

    private Estimates with(Consumer<Estimates> change) {
        Estimates copy = new Estimates();
        copy.requests = requests;
        copy.by = by;
        copy.subtotals = subtotals;
        copy.confidence = confidence;
        copy.proportionInterval = proportionInterval;
        copy.probabilities = probabilities;
        copy.quantileRule = quantileRule;
        copy.quantileVariance = quantileVariance;
        copy.imputations = imputations;
        copy.holm = holm;
        change.accept(copy);
        return copy;
    }

    /** Adds a statistic of each of these variables. Counts and ratios have methods of their own. */
    public Estimates with(Statistic statistic, List<String> variables) {
        if (statistic == Statistic.COUNT || statistic == Statistic.RATIO) {
            throw new IllegalArgumentException("Use withCount or withRatio.");
        }
        return adding(variables.stream().map(variable -> new Request(statistic, List.of(variable))));
    }

    private Estimates adding(Stream<Request> more) {
        return with(
                copy -> copy.requests = Stream.concat(requests.stream(), more).toList());
    }

    /** Adds the number of units in the population. */
    public Estimates withCount() {
        return adding(Stream.of(new Request(Statistic.COUNT, List.of())));
    }

    /** Adds the ratio of two totals. */
    public Estimates withRatio(String numerator, String denominator) {
        return adding(Stream.of(new Request(Statistic.RATIO, List.of(numerator, denominator))));
    }

    /** Estimates within each combination of these columns' values. */
    public Estimates withBy(String... columns) {
        return withBy(List.of(columns));
    }

    /** Estimates within each combination of these columns' values. */
    public Estimates withBy(List<String> columns) {
        return with(copy -> copy.by = List.copyOf(columns));
    }

    /** Adds the results for every subset of the grouping columns, down to the overall one. */
    public Estimates withSubtotals(boolean value) {
        return with(copy -> copy.subtotals = value);
    }

    /** Sets the confidence level. The default is 0.95. */
    public Estimates withConfidence(double level) {
        return with(copy -> copy.confidence = Confidence.check(level));
    }

    /** Sets the interval of proportions. The default is Wald's. */
    public Estimates withProportionInterval(ProportionInterval interval) {
        return with(copy -> copy.proportionInterval = interval);
    }

    /** Sets the probabilities of quantiles. The default is the quartiles. */
    public Estimates withProbabilities(List<Double> values) {
        if (values.isEmpty() || !values.stream().allMatch(p -> p >= 0 && p <= 1)) {
            throw new InputException(
                    "The probabilities of quantiles cannot be " + values + ".",
                    "Give numbers from 0 to 1, such as 0.5 for the median " + Setting.PROBABILITIES.hint() + ".");
        }
        return with(
                copy -> copy.probabilities = values.stream().distinct().sorted().toList());
    }

    /** Sets how quantiles are read from the distribution. The default is the step rule. */
    public Estimates withQuantileRule(QuantileRule rule) {
        return with(copy -> copy.quantileRule = rule);
    }

    /** Sets where the standard errors of quantiles come from. The default is Woodruff's interval. */
    public Estimates withQuantileVariance(QuantileVariance source) {
        return with(copy -> copy.quantileVariance = source);
    }

    /** Sets the plausible values or multiple imputations. */
    public Estimates withImputations(Imputations value) {
        return with(copy -> copy.imputations = value);
    }

    /** Adds Holm's adjusted p-values to the differences, within each variable, statistic and level. */
    public Estimates withHolm(boolean value) {
        return with(copy -> copy.holm = value);
    }

    /** The statistics in the order of the results, with plausible values under their patterns. */
    List<Request> requests() {
        return requests.stream()
                .map(request -> new Request(
                        request.statistic(),
                        request.columns().stream().map(imputations::resolve).toList()))
                .distinct()
                .sorted(Comparator.comparing(Request::statistic))
                .toList();
    }

    List<String> by() {
        return imputations.resolve(by);
    }

    /** The subsets of the grouping columns that get results, the whole set first. */
    List<List<String>> groupings() {
        List<String> all = by();
        return IntStream.range(0, subtotals ? 1 << all.size() : 1)
                .mapToObj(left -> IntStream.range(0, all.size())
                        .filter(c -> !subtotals || (left >> (all.size() - 1 - c) & 1) == 0)
                        .mapToObj(all::get)
                        .toList())
                .toList();
    }

    /** Checks the settings against the data's columns, and gives the columns of the results. */
    public EstimateSchemas schemas(Schema data) {
        if (requests.isEmpty()) {
            throw new InputException(
                    "Nothing is asked for.",
                    "Choose a count, or variables for a total, mean, proportion, ratio or another statistic.");
        }
        if (subtotals && by().size() > MOST_SUBTOTAL_COLUMNS) {
            throw new InputException(
                    "Subtotals are given for up to " + MOST_SUBTOTAL_COLUMNS + " grouping columns, and there are "
                            + by().size() + ".",
                    "Group by fewer columns, or do without subtotals.");
        }
        List<String> analysed = Stream.concat(
                        by().stream(), requests().stream().flatMap(request -> request.columns().stream()))
                .toList();
        Schema one = imputations.schema(data, analysed);
        for (Request request : requests()) {
            request.columns().forEach(request.statistic().isCategorical() ? one::indexOf : one::requireNumbers);
        }
        return new EstimateSchemas(by().stream().map(one::column).toList(), subtotals, holm, imputations.isPresent());
    }

    /** Estimates from these rows, which may be any subset of those that the design was made from. */
    public Outcome<EstimateResults> applyTo(DataSource data, SurveyDesign design) {
        return applyTo(data, design, Execution.DEFAULT);
    }

    /** As {@link #applyTo(DataSource, SurveyDesign)}, with progress and cancellation. */
    public Outcome<EstimateResults> applyTo(DataSource data, SurveyDesign design, Execution execution) {
        design.outline().check(data.schema());
        EstimateSchemas schemas = schemas(data.schema());
        List<DataSource> views = imputations.views(data, design, execution.part(0, 0));
        Set<String> warnings = new LinkedHashSet<>();
        List<Map<ResultKey, Finding>> findings = new ArrayList<>();
        for (DataSource view : views) {
            Execution part =
                    execution.part((double) findings.size() / views.size(), (findings.size() + 1.0) / views.size());
            Outcome<Map<ResultKey, Finding>> pass = new EstimationPass(this, view, design, part).run();
            findings.add(pass.value());
            warnings.addAll(pass.warnings());
        }
        EstimateResults results = new EstimateResults(this, schemas, imputations.variance(design), findings);
        warnings.addAll(results.warnings());
        if (quantileVariance == QuantileVariance.REPLICATE && design.isJackknife() && wantsQuantiles()) {
            warnings.add("The jackknife's variance of a quantile is inconsistent: it does not improve with the"
                    + " sample's size. Use Woodruff's"
                    + " interval, half-samples or the bootstrap.");
        }
        return new Outcome<>(results, List.copyOf(warnings));
    }

    boolean wantsQuantiles() {
        return requests.stream().anyMatch(request -> request.statistic() == Statistic.QUANTILE);
    }
}
