package org.halfsample.replicate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.EstimateSet;
import org.halfsample.replicate.inference.Interval;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Outcome;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;

/** Collects estimates into the tables of {@link AnalysisResults}. */
@Internal
public final class ResultBuilder {
    private final Table.Builder keys;
    private final Table.Builder table;
    private final List<Estimate> estimates = new ArrayList<>();
    private final int groups;
    private final Variance variance;
    private final boolean imputed;

    /** Starts tables whose first few keys are the user's groups. */
    public ResultBuilder(AnalysisSchemas schemas, int groups, Variance variance) {
        this.keys = Table.builder(schemas.keys());
        this.table = Table.builder(schemas.estimates());
        this.groups = groups;
        this.variance = variance;
        this.imputed = schemas.replicates().has("imputation");
    }

    /** Adds an estimate, with a value for each of the schema's further columns. */
    public void add(List<Label> key, Estimate estimate, Interval interval, @Nullable Object... further) {
        List<@Nullable Object> figures = new ArrayList<>(
                List.of(estimate.value(), estimate.se(), estimate.df(), interval.low(), interval.high()));
        figures.addAll(Arrays.asList(further));
        figures.add(estimate.failed());
        keys.add(key.toArray());
        table.add(key, figures.toArray());
        estimates.add(estimate);
    }

    /**
     * The results, with warnings on estimates that are missing, for the reason given, or that fail in some replicates.
     */
    public Outcome<AnalysisResults> build(String whyMissing) {
        EstimateSet set = new EstimateSet(keys.build(), groups, estimates, variance, imputed);
        List<String> warnings = Stream.of(
                        set.warning(
                                row -> !whyMissing.isEmpty()
                                        && Double.isNaN(estimates.get(row).value()),
                                "is missing",
                                "are missing",
                                whyMissing),
                        set.failureWarning(),
                        set.warning(
                                row -> estimates.get(row).failed() == variance.replicates(),
                                "has no standard error",
                                "have no standard error",
                                "Such an estimate is undefined in every replicate; Fay's method, which keeps every PSU,"
                                        + " may help."),
                        // An empty cell, a whole share or a perfect correlation cannot vary.
                        set.zeroWarning(row -> estimates.get(row).value() != 0
                                && Math.abs(estimates.get(row).value()) != 1))
                .flatMap(Optional::stream)
                .toList();
        return new Outcome<>(new AnalysisResults(table.build(), set), warnings);
    }
}
