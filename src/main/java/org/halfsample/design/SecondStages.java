package org.halfsample.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.halfsample.design.sample.KeyColumns;
import org.halfsample.design.sample.PsuKey;
import org.halfsample.table.Grouping;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.LabelColumn;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;

/** Reads how many second-stage units were drawn in each PSU, and what fraction of its units they are. */
final class SecondStages {
    private final KeyColumns columns;
    private final String column;
    private final Grouping grouping;
    private final Map<PsuKey, TreeSet<Label>> values = new HashMap<>();
    private final Map<PsuKey, List<SampledUnit>> parts = new HashMap<>();
    private final List<PsuKey> singles = new ArrayList<>();
    private boolean fractions = true;

    /** The column holds the finite population correction of the second stage. */
    SecondStages(KeyColumns columns, String column, Scan scan) {
        this.columns = columns;
        this.column = column;
        scan.numbers(column);
        List<LabelColumn> grouped = columns.in(scan);
        grouped.add(scan.labels(column));
        this.grouping = new Grouping(grouped);
    }

    void read(int rows) {
        grouping.read(rows);
    }

    /** Sorts out what was read, after the last batch, given all second-stage units. */
    void collect(List<SampledUnit> units) {
        units.forEach(unit -> parts.computeIfAbsent(unit.key().whole(), psu -> new ArrayList<>())
                .add(unit));
        for (int group = 0; group < grouping.size(); group++) {
            List<Label> labels = grouping.labels(group);
            Label value = labels.get(labels.size() - 1);
            values.computeIfAbsent(columns.key(labels).whole(), psu -> new TreeSet<>())
                    .add(value);
            fractions &= !(value.number() > 1);
        }
    }

    /** What was drawn in a PSU; empty if no variance comes from within it, or none can be estimated. */
    Optional<Draw> in(PsuKey psu) {
        List<SampledUnit> units = parts.get(psu);
        if (units == null) {
            return Optional.empty();
        }
        if (units.stream().anyMatch(unit -> unit.key().secondStage().isMissing())) {
            throw new InputException(
                    "The second-stage unit (column '" + columns.secondStage() + "') is missing in rows of "
                            + columns.describe(psu) + ".",
                    "Give each row the unit in which it was drawn.");
        }
        double fraction = fraction(psu, units.size());
        if (fraction < 1 && units.size() == 1) {
            singles.add(psu);
        }
        return fraction < 1 && units.size() > 1 ? Optional.of(new Draw(units, fraction)) : Optional.empty();
    }

    private double fraction(PsuKey psu, int sampled) {
        List<Label> found = List.copyOf(values.getOrDefault(psu, new TreeSet<>()));
        if (found.size() > 1 || found.get(0).isMissing()) {
            throw new InputException(
                    "Column '" + column + "' has "
                            + (found.size() > 1 ? "several values (" + Phrases.list(found) + ")" : "no value") + " in "
                            + columns.describe(psu) + ".",
                    "Give all rows of a PSU the same value.");
        }
        double value = found.get(0).number();
        if (value < (fractions ? 0 : sampled)) {
            throw new InputException(
                    "The second stage's finite population correction (column '" + column + "') is "
                            + Phrases.number(value) + " in " + columns.describe(psu) + ", where the sample has "
                            + Phrases.count(sampled, "second-stage unit", "second-stage units") + ".",
                    "Give the number of such units in the population in every PSU, or the sampling fraction in every"
                            + " one.");
        }
        return fractions ? value : sampled / value;
    }

    /** Refuses, or warns of, the PSUs that {@link #in} found to have only one of their units in the sample. */
    List<String> warnings(SinglePsu treatment) {
        if (singles.isEmpty()) {
            return List.of();
        }
        String problem = "Only one second-stage unit was drawn in " + columns.describe(singles.get(0))
                + (singles.size() == 1 ? "" : " and in " + Phrases.count(singles.size() - 1, "other", "others"))
                + ", so the variance within cannot be estimated.";
        if (treatment == SinglePsu.STOP) {
            throw new InputException(
                    problem,
                    "To leave it out, choose any treatment of strata with one PSU, such as certainty "
                            + SamplingRules.SINGLE_PSU + ". Or drop the corrections of both stages, which overstates"
                            + " the variance.");
        }
        return List.of(problem + " It is left out.");
    }

    /**
     * The second stage in one PSU.
     *
     * @param units the units that were drawn, at least two
     * @param fraction their share of the PSU's units, below 1
     */
    record Draw(List<SampledUnit> units, double fraction) {}
}
