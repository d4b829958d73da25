package org.halfsample.replicate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.EstimateSet;
import org.halfsample.replicate.inference.Interval;
import org.halfsample.replicate.inference.ResultChecks;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;

/** Collects estimates into the tables of {@link AnalysisResults}. Every table of estimates is made here. */
@Internal
public final class ResultBuilder {
    private final Table.Builder keys;
    private final Table.Builder table;
    private final List<Estimate> estimates = new ArrayList<>();
    private final List<ResultChecks.Zero> zeros = new ArrayList<>();
    private final List<@Nullable String> notes = new ArrayList<>();
    private final List<List<Label>> labels = new ArrayList<>();
    private final @Nullable Map<List<Label>, Double> linearised;
    private final String noteColumn;
    private final int groups;
    private final Variance variance;
    private final boolean imputed;

    /** Starts tables whose first few keys are the user's groups. */
    public ResultBuilder(AnalysisSchemas schemas, int groups, Variance variance) {
        this(schemas, groups, variance, null);
    }

    /** The same with the standard errors of another table beside its own, if there is one. */
    public ResultBuilder(AnalysisSchemas schemas, int groups, Variance variance, @Nullable ResultBuilder linearised) {
        this.linearised = linearised == null ? null : linearised.errors();
        this.keys = Table.builder(schemas.keys());
        this.table =
                Table.builder(linearised == null ? schemas.figures() : AnalysisSchemas.compared(schemas.figures()));
        this.noteColumn =
                schemas.estimates().names().get(schemas.figures().columns().size());
        this.groups = groups;
        this.variance = variance;
        this.imputed = schemas.replicates().has("imputation");
    }

    /**
     * What an analysis knows of an estimate beyond its figures.
     *
     * @param zero what a standard error of 0 means
     * @param failedReplicates the replicates in which the statistic itself is undefined
     */
    public record Traits(ResultChecks.Zero zero, int failedReplicates) {}

    /** Adds an estimate, with a value for each of the schema's further columns. */
    public void add(List<Label> key, Estimate estimate, Interval interval, @Nullable Object... further) {
        // A perfect correlation or fit cannot vary, and neither can a deviation that is 0 by definition.
        boolean extreme = estimate.value() == 0 || Math.abs(estimate.value()) == 1;
        add(
                new Traits(extreme ? ResultChecks.Zero.NATURAL : ResultChecks.Zero.UNEXPLAINED, estimate.failed()),
                key,
                estimate,
                interval,
                further);
    }

    /** The same for an estimate whose traits do not follow from its figures. */
    public void add(Traits traits, List<Label> key, Estimate estimate, Interval interval, @Nullable Object... further) {
        boolean withheld = estimate.isInOnePsu() || (traits.failedReplicates() > 0 && Double.isNaN(estimate.se()));
        boolean mere = traits.zero() == ResultChecks.Zero.ALL_OR_NONE
                && estimate.se() == 0
                && interval.low() == interval.high();
        Interval shown = withheld || mere ? new Interval(Double.NaN, Double.NaN) : interval;
        List<@Nullable Object> figures =
                new ArrayList<>(List.of(estimate.value(), estimate.se(), estimate.df(), shown.low(), shown.high()));
        figures.addAll(Arrays.asList(further));
        figures.add(traits.failedReplicates());
        figures.add(variance.isLinearised() ? "linearisation" : "replication");
        if (linearised != null) {
            double other = Double.isNaN(estimate.value()) ? Double.NaN : linearised.getOrDefault(key, Double.NaN);
            figures.addAll(List.of(other, other > 0 ? estimate.se() / other : Double.NaN));
        }
        labels.add(key);
        keys.add(key.toArray());
        table.add(key, figures.toArray());
        zeros.add(traits.zero());
        estimates.add(estimate);
        notes.add(null);
        note(ResultChecks.note(estimate, traits.zero(), variance.replicates()));
    }

    /**
     * Puts a caution on the estimate that was added last. Several are joined by semicolons.
     *
     * @param caution a short phrase in lower case without a full stop; null or empty for none
     */
    public void note(@Nullable String caution) {
        if (caution != null && !caution.isEmpty()) {
            String before = notes.get(notes.size() - 1);
            notes.set(notes.size() - 1, before == null ? caution : before + "; " + caution);
        }
    }

    /** The results. No estimate can be added afterwards. */
    public AnalysisResults build() {
        return new AnalysisResults(table.build().with(noteColumn, notes.toArray(new String[0])), set());
    }

    /** What the checks of results find. No estimate can be added afterwards. */
    public List<String> warnings(ResultChecks.Causes causes) {
        return ResultChecks.warnings(set(), causes, zeros);
    }

    private Map<List<Label>, Double> errors() {
        Map<List<Label>, Double> errors = new HashMap<>();
        IntStream.range(0, labels.size())
                .forEach(row -> errors.put(labels.get(row), estimates.get(row).se()));
        return errors;
    }

    private EstimateSet set() {
        return new EstimateSet(keys.build(), groups, estimates, variance, imputed);
    }
}
