package org.halfsample.design;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.halfsample.design.sample.KeyColumns;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.Outcome;
import org.halfsample.table.Schema;
import org.jspecify.annotations.Nullable;

/**
 * How a sample was drawn: its weights, strata and primary sampling units (PSUs), and what to do with awkward strata.
 * PSU labels may repeat across strata. Passing null for a column unsets it.
 *
 * <pre>{@code
 * SurveyDesign sample = Sampling.of("weight").withStrata("stratum").withPsu("psu").applyTo(data).value();
 * }</pre>
 */
public final class Sampling {
    final String weight;

    @Nullable
    String strata;

    @Nullable
    String psu;

    @Nullable
    String id;

    @Nullable
    String fpc;

    @Nullable
    String certainty;

    @Nullable
    String secondStage;

    @Nullable
    String collapseBy;

    @Nullable
    String collapseWithin;

    @Nullable
    String sortBy;

    SinglePsu singlePsu = SinglePsu.STOP;
    LargeStrata largeStrata = LargeStrata.EXACT;
    LargeStrata splitInto = LargeStrata.TWO_GROUPS;
    boolean zones;
    long seed = 1;

    private Sampling(String weight) {
        this.weight = weight;
    }

    /** An unstratified sample in which each row is its own PSU. */
    public static Sampling of(String weight) {
        return new Sampling(weight);
    }

    private Sampling with(Consumer<Sampling> change) {
        Sampling copy = new Sampling(weight);
        copy.strata = strata;
        copy.psu = psu;
        copy.id = id;
        copy.fpc = fpc;
        copy.certainty = certainty;
        copy.secondStage = secondStage;
        copy.collapseBy = collapseBy;
        copy.collapseWithin = collapseWithin;
        copy.sortBy = sortBy;
        copy.singlePsu = singlePsu;
        copy.largeStrata = largeStrata;
        copy.splitInto = splitInto;
        copy.zones = zones;
        copy.seed = seed;
        change.accept(copy);
        return copy;
    }

    /** Sets the column of strata. */
    public Sampling withStrata(@Nullable String column) {
        return with(copy -> copy.strata = column);
    }

    /** Sets the column of PSUs. */
    public Sampling withPsu(@Nullable String column) {
        return with(copy -> copy.psu = column);
    }

    /** Where there are no PSUs, sets the column that identifies a row. The default is the RowID or the position. */
    public Sampling withId(@Nullable String column) {
        return with(copy -> copy.id = column);
    }

    /**
     * Reads the strata as jackknife zones and the PSU column as an indicator of 0 or 1, as in TIMSS. A zone may then
     * lack one of its halves, which counts as a half with no rows.
     */
    public Sampling withZoneIndicator(boolean indicator) {
        return with(copy -> copy.zones = indicator);
    }

    /** Sets the column with the population's count of PSUs in each stratum, or the fraction if no value exceeds 1. */
    public Sampling withFpc(@Nullable String column) {
        return with(copy -> copy.fpc = column);
    }

    /** Sets what becomes of strata with one PSU. The default is to stop. */
    public Sampling withSinglePsu(SinglePsu treatment) {
        return with(copy -> copy.singlePsu = treatment);
    }

    /**
     * Sets a column that is 1 or true in strata whose PSUs were certain to be drawn. They are split if there is a
     * second-stage column and add no variance otherwise, whatever becomes of the other strata with one PSU.
     */
    public Sampling withCertainty(@Nullable String column) {
        return with(copy -> copy.certainty = column);
    }

    /** Sets the column of second-stage units, into which certainty PSUs are split. */
    public Sampling withSecondStage(@Nullable String column) {
        return with(copy -> copy.secondStage = column);
    }

    /** Sets how the second-stage units of a split PSU are used. The default is two groups. */
    public Sampling withSplitInto(LargeStrata rule) {
        return with(copy -> copy.splitInto = rule);
    }

    /** Sets the column in whose order strata are collapsed. The default is the order of the strata themselves. */
    public Sampling withCollapseBy(@Nullable String column) {
        return with(copy -> copy.collapseBy = column);
    }

    /** Sets a column, such as the region, whose groups no collapsed stratum may cross. */
    public Sampling withCollapseWithin(@Nullable String column) {
        return with(copy -> copy.collapseWithin = column);
    }

    /** Sets what becomes of strata with more than two PSUs. The default keeps every PSU. */
    public Sampling withLargeStrata(LargeStrata rule) {
        return with(copy -> copy.largeStrata = rule);
    }

    /** Sets the column by whose smallest value the PSUs of a stratum are sorted. The default is their own labels. */
    public Sampling withSortBy(@Nullable String column) {
        return with(copy -> copy.sortBy = column);
    }

    /** Sets the seed of random groups. The default is 1. */
    public Sampling withSeed(long value) {
        return with(copy -> copy.seed = value);
    }

    /** Checks the settings against the data's columns, and gives what is known of the design without its rows. */
    public DesignOutline outline(Schema data) {
        data.requireNumbers(weight);
        if (fpc != null) {
            data.requireNumbers(fpc);
        }
        Stream.of(strata, psu, id, certainty, secondStage, collapseBy, collapseWithin, sortBy)
                .filter(Objects::nonNull)
                .forEach(data::indexOf);
        SamplingRules.check(this);
        return new DesignOutline(weight, keyColumns().names(), true, false, 0, List.of());
    }

    KeyColumns keyColumns() {
        return new KeyColumns(strata, psu, id, secondStage);
    }

    /** Reads the design from the whole sample. It has no replicates yet: see {@link Replication}. */
    public Outcome<SurveyDesign> applyTo(DataSource data) {
        return applyTo(data, Execution.DEFAULT);
    }

    /** As {@link #applyTo(DataSource)}, with progress and cancellation. */
    public Outcome<SurveyDesign> applyTo(DataSource data, Execution execution) {
        outline(data.schema());
        SampleReader reader = new SampleReader(this, data);
        Outcome<SampleStructure> structure = new Regrouping(this).structure(reader.read(execution));
        return new Outcome<>(SurveyDesign.sampled(reader.size(), structure.value()), structure.warnings());
    }
}
