package org.halfsample.cli;

import java.util.ArrayList;
import java.util.List;
import org.halfsample.design.LargeStrata;
import org.halfsample.design.Sampling;
import org.halfsample.design.SinglePsu;
import org.halfsample.table.Schema;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe strata and PSUs. */
final class SamplingOptions {
    @Option(
            names = "--strata",
            paramLabel = "COLUMNS",
            description = "The strata: a column, or several with commas. Default: one stratum.")
    @Nullable
    String strata;

    @Option(
            names = "--psu",
            paramLabel = "COLUMNS",
            description = "The primary sampling units, likewise. Default: each row is its own.")
    @Nullable
    String psu;

    @Option(names = "--id", paramLabel = "COLUMN", description = "Identifies rows that are their own PSUs.")
    private @Nullable String id;

    @Option(
            names = "--fpc",
            paramLabel = "COLUMN",
            description = "The stratum's number of PSUs in the population, or its sampling fraction.")
    private @Nullable String fpc;

    @Option(
            names = "--zone-indicator",
            description = "The strata are jackknife zones and the PSU is 0 or 1, as JKZONE and JKREP in TIMSS.")
    boolean zones;

    @Option(
            names = "--single-psu",
            paramLabel = "RULE",
            description = "Strata with one PSU: stop (default), collapse, certainty, split, center or average.")
    private @Nullable SinglePsu singlePsu;

    @Option(
            names = "--collapse-by",
            paramLabel = "COLUMN",
            description = "Collapse strata that are neighbours in this column.")
    private @Nullable String collapseBy;

    @Option(
            names = "--collapse-within",
            paramLabel = "COLUMN",
            description = "Collapse only strata that agree in this column.")
    private @Nullable String collapseWithin;

    @Option(
            names = "--certainty",
            paramLabel = "COLUMN",
            description = "Is 1 in strata whose PSUs were certain to be drawn.")
    private @Nullable String certainty;

    @Option(
            names = "--second-stage",
            paramLabel = "COLUMN",
            description = "The units drawn within PSUs. Certainty PSUs are split into them.")
    private @Nullable String secondStage;

    @Option(
            names = "--second-stage-fpc",
            paramLabel = "COLUMN",
            description = "The PSU's number of those units in the population, or their sampling fraction."
                    + " Adds the variance within PSUs.")
    private @Nullable String secondStageFpc;

    @Option(
            names = "--split-into",
            paramLabel = "RULE",
            description = "Use those units as two-groups (default), pairs or exact.")
    private @Nullable LargeStrata splitInto;

    @Option(
            names = "--large-strata",
            paramLabel = "RULE",
            description = "Strata with more than two PSUs: exact (default), two-groups or pairs.")
    private @Nullable LargeStrata largeStrata;

    @Option(names = "--sort-by", paramLabel = "COLUMN", description = "The order of the PSUs within a stratum.")
    private @Nullable String sortBy;

    Sampling sampling(@Nullable String weight, @Nullable Long seed, Schema data) {
        Sampling sampling = (weight == null ? Sampling.unweighted() : Sampling.of(weight))
                .withStrataColumns(columns(strata, data))
                .withPsuColumns(columns(psu, data))
                .withId(id)
                .withFpc(fpc)
                .withZoneIndicator(zones)
                .withCollapseBy(collapseBy)
                .withCollapseWithin(collapseWithin)
                .withCertainty(certainty)
                .withSecondStage(secondStage)
                .withSecondStageFpc(secondStageFpc)
                .withSortBy(sortBy);
        sampling = Task.ifGiven(sampling, singlePsu, Sampling::withSinglePsu);
        sampling = Task.ifGiven(sampling, splitInto, Sampling::withSplitInto);
        sampling = Task.ifGiven(sampling, largeStrata, Sampling::withLargeStrata);
        return Task.ifGiven(sampling, seed, Sampling::withSeed);
    }

    /** The names between commas. A comma belongs to a name wherever the data have a column that is called so. */
    private static List<String> columns(@Nullable String list, Schema data) {
        List<String> parts = list == null ? List.of() : List.of(list.split(",", -1));
        List<String> names = new ArrayList<>();
        int from = 0;
        while (from < parts.size()) {
            int to = parts.size();
            while (to > from + 1 && !data.has(String.join(",", parts.subList(from, to)))) {
                to--;
            }
            String name = String.join(",", parts.subList(from, to));
            names.add(data.has(name) ? name : name.strip());
            from = to;
        }
        return names;
    }
}
