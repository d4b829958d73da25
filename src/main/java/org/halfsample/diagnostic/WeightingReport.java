package org.halfsample.diagnostic;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.step.ResponseCounts;
import org.halfsample.design.weights.RowWeights;
import org.halfsample.estimate.EstimateResults;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.Statistic;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Outcome;
import org.halfsample.table.Scan;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Says what a design's chain of adjustments did: the response rates, and for each step the spread of the weights, the
 * design effect of weighting and the shift in chosen estimates.
 *
 * <p>A response rate is R/(R + N + eU), for respondents R, nonrespondents N and units of unknown eligibility U, where e
 * is the eligible share of the units whose eligibility is known. An estimate before a nonresponse adjustment uses all
 * rows that have a value.
 */
public final class WeightingReport {
    private static final List<Column> STEP =
            List.of(new Column("step", ColumnType.INTEGER), new Column("adjustment", ColumnType.TEXT));

    /** The columns of {@link WeightingResults#steps()}. */
    public static final Schema STEP_SCHEMA = Schema.of(Column.join(
            STEP,
            Column.all(ColumnType.LONG, "rows"),
            Column.all(ColumnType.DOUBLE, "total", "min", "mean", "max", "cv", "deff_weighting", "n_effective")));

    /** The columns of {@link WeightingResults#response()}. */
    public static final Schema RESPONSE_SCHEMA = Schema.of(Column.join(
            STEP,
            Column.all(ColumnType.LONG, "respondents", "nonrespondents", "ineligible", "unknown"),
            Column.all(
                    ColumnType.DOUBLE,
                    "eligible_share",
                    "response_rate",
                    "weighted_eligible_share",
                    "weighted_response_rate")));

    private static final List<Column> FIGURES =
            Column.all(ColumnType.DOUBLE, "estimate", "se", "shift", "shift_in_se", "total_shift");

    private final @Nullable Estimates estimates;

    private WeightingReport(@Nullable Estimates estimates) {
        this.estimates = estimates;
    }

    /** {@return the report on the weights and the response alone} */
    public static WeightingReport of() {
        return new WeightingReport(null);
    }

    /**
     * Follows estimates through the steps.
     *
     * @param value what to estimate after each step
     * @return a copy with this setting
     */
    public WeightingReport withEstimates(Estimates value) {
        return new WeightingReport(value);
    }

    /** The same for the statistics that the hosts offer. Without any variable, no estimates are followed. */
    @Internal
    public static WeightingReport of(
            List<String> means, List<String> totals, List<String> proportions, List<String> by) {
        Map<Statistic, List<String>> wanted = new EnumMap<>(
                Map.of(Statistic.MEAN, means, Statistic.TOTAL, totals, Statistic.PROPORTION, proportions));
        wanted.values().removeIf(List::isEmpty);
        Estimates chosen = Estimates.of().withBy(by);
        for (Map.Entry<Statistic, List<String>> entry : wanted.entrySet()) {
            chosen = chosen.with(entry.getKey(), entry.getValue());
        }
        return wanted.isEmpty() ? of() : of().withEstimates(chosen);
    }

    /**
     * Checks the settings, and gives the columns of {@link WeightingResults#estimates()}.
     *
     * @param data the columns of the data
     * @return the table's columns
     * @throws InputException if a variable is absent or of the wrong type
     */
    public Schema estimateSchema(Schema data) {
        return Schema.grouped(keys(data), Column.join(STEP, FIGURES), List.of());
    }

    private List<Column> keys(Schema data) {
        if (estimates == null) {
            return List.of();
        }
        Schema own = estimates.schemas(data).estimates();
        return own.columns().subList(0, own.indexOf("estimate"));
    }

    /**
     * Makes the report.
     *
     * @param data the rows of the sample
     * @param design an adjusted design
     * @return the tables, and any warnings
     * @throws InputException if the data do not fit the design or the settings
     */
    public Outcome<WeightingResults> applyTo(DataSource data, SurveyDesign design) {
        return applyTo(data, design, Execution.DEFAULT);
    }

    /**
     * Does the same as {@link #applyTo(DataSource, SurveyDesign)}, with progress and cancellation.
     *
     * @param data the rows of the sample
     * @param design an adjusted design
     * @param execution takes the progress, can cancel, and limits the threads
     * @return the tables, and any warnings
     * @throws InputException if the data do not fit the design or the settings
     * @throws java.util.concurrent.CancellationException if the execution is cancelled
     */
    public Outcome<WeightingResults> applyTo(DataSource data, SurveyDesign design, Execution execution) {
        Schema schema = estimateSchema(data.schema());
        Set<String> warnings = new LinkedHashSet<>();
        int stages = design.steps().size() + 1;
        if (stages == 1) {
            warnings.add("The design has no adjustments, so the report has only the weights that it started with.");
        }
        Table steps = steps(data, design, execution.part(0, 1.0 / (stages + 1)), warnings);
        List<Table> found = new ArrayList<>();
        for (int step = 0; estimates != null && step < stages; step++) {
            Execution part = execution.part((step + 1.0) / (stages + 1), (step + 2.0) / (stages + 1));
            Outcome<EstimateResults> outcome = estimates.applyTo(data, design.firstSteps(step), part);
            found.add(outcome.value().estimates());
            // Before the last step, values are missing for the nonrespondents as a matter of course.
            warnings.addAll(step == stages - 1 ? outcome.warnings() : List.of());
        }
        execution.reached(1);
        return new Outcome<>(
                new WeightingResults(steps, response(design), shifts(schema, found, design)), List.copyOf(warnings));
    }

    private static List<Object> name(SurveyDesign design, int step) {
        return List.of(
                step, step == 0 ? "base weights" : design.steps().get(step - 1).description());
    }

    private static Table steps(DataSource data, SurveyDesign design, Execution execution, Set<String> warnings) {
        Scan scan = new Scan(data);
        RowWeights last = new RowWeights(design, scan);
        List<WeightSpread> spreads = IntStream.rangeClosed(0, design.steps().size())
                .mapToObj(step ->
                        step == design.steps().size() ? last : new RowWeights(design.firstSteps(step), scan, 1, 1))
                .map(WeightSpread::new)
                .toList();
        scan.run(execution, rows -> spreads.forEach(spread -> spread.add(rows)));
        warnings.addAll(last.finish());
        Table.Builder table = Table.builder(STEP_SCHEMA);
        IntStream.range(0, spreads.size())
                .forEach(step -> table.add(name(design, step), spreads.get(step).figures()));
        return table.build();
    }

    private static Table response(SurveyDesign design) {
        Table.Builder table = Table.builder(RESPONSE_SCHEMA);
        for (int step = 1; step <= design.steps().size(); step++) {
            ResponseCounts counts = design.steps().get(step - 1).response();
            if (counts != null) {
                table.add(
                        name(design, step),
                        Stream.of(counts.rows(), rates(counts.rows()), rates(counts.weights()))
                                .flatMap(List::stream)
                                .toArray());
            }
        }
        return table.build();
    }

    /** The eligible share and the response rate. */
    private static List<Double> rates(List<? extends Number> kinds) {
        double eligible = kinds.get(0).doubleValue() + kinds.get(1).doubleValue();
        double share = eligible / (eligible + kinds.get(2).doubleValue());
        return List.of(
                share,
                kinds.get(0).doubleValue() / (eligible + share * kinds.get(3).doubleValue()));
    }

    /**
     * Each estimate's rows follow each other. One that a step lacks, since its rows have no weight there, has no row.
     */
    private static Table shifts(Schema schema, List<Table> found, SurveyDesign design) {
        int keys = schema.columns().size() - STEP.size() - FIGURES.size();
        Map<List<@Nullable Object>, List<int[]>> places = new LinkedHashMap<>();
        for (int step = 0; step < found.size(); step++) {
            Table own = found.get(step);
            for (int row = 0; row < own.rowCount(); row++) {
                List<@Nullable Object> key = new ArrayList<>();
                for (int column = 0; column < keys; column++) {
                    key.add(own.value(row, column));
                }
                places.computeIfAbsent(key, same -> new ArrayList<>()).add(new int[] {step, row});
            }
        }
        Table.Builder table = Table.builder(schema);
        places.forEach((key, rows) -> {
            double base = rows.get(0)[0] == 0 ? found.get(0).number(rows.get(0)[1], "estimate") : Double.NaN;
            double before = Double.NaN;
            for (int[] place : rows) {
                double estimate = found.get(place[0]).number(place[1], "estimate");
                double se = found.get(place[0]).number(place[1], "se");
                double shift = estimate - before;
                table.add(
                        key,
                        Stream.concat(
                                        name(design, place[0]).stream(),
                                        Stream.of(
                                                estimate, se, shift, se > 0 ? shift / se : Double.NaN, estimate - base))
                                .toArray());
                before = estimate;
            }
        });
        return table.build();
    }
}
