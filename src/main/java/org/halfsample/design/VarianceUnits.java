package org.halfsample.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.halfsample.design.sample.KeyColumns;
import org.halfsample.design.sample.NumberedPsus;
import org.halfsample.design.sample.Psu;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.design.sample.VarianceStratum;
import org.halfsample.table.Label;

/** Numbers the variance strata and units that {@link Regrouping} makes, and puts each PSU in its unit. */
final class VarianceUnits {
    private final KeyColumns columns;
    private final Sample sample;
    private final List<Psu> psus = new ArrayList<>();
    // Of the strata whose PSUs are numbered, and not certain.
    private final Map<Label, Integer> firstUnits = new HashMap<>();
    private final List<VarianceStratum> strata = new ArrayList<>();
    private final Set<String> labels = new HashSet<>();
    private int units;

    VarianceUnits(KeyColumns columns, Sample sample) {
        this.columns = columns;
        this.sample = sample;
    }

    /** The variance strata so far. */
    List<VarianceStratum> strata() {
        return strata;
    }

    /** Adds a variance stratum whose units are these groups of PSUs. */
    void add(Source source, List<List<SampledUnit>> groups) {
        int unit = open(source, groups.stream().map(List::size).toList(), VarianceStratum.NO_PARENT);
        for (List<SampledUnit> group : groups) {
            for (SampledUnit member : group) {
                place(member, unit, source.fraction());
            }
            unit++;
        }
    }

    /** Adds a variance stratum whose units are the numbered PSUs of these strata. */
    void addNumbered(Source source, List<SampledStratum> members) {
        int size = members.stream().mapToInt(SampledStratum::size).sum();
        int unit = open(source, Collections.nCopies(size, 1), VarianceStratum.NO_PARENT);
        for (SampledStratum member : members) {
            firstUnits.put(member.label(), unit);
            unit += member.size();
        }
    }

    /** Adds a PSU that was certain to be drawn, and says whether a second stage in it adds variance. */
    boolean addCertain(SampledUnit psu) {
        return place(psu, Psu.CERTAIN, 1);
    }

    /** The first stage's variance holds 1 - f of the variance within a PSU, so the second stage adds the rest. */
    private boolean place(SampledUnit psu, int unit, double fraction) {
        SecondStages stages = sample.secondStages();
        Optional<SecondStages.Draw> draw = stages == null || fraction == 0 ? Optional.empty() : stages.in(psu.key());
        if (draw.isEmpty()) {
            psus.add(new Psu(psu.key(), psu.rows(), psu.weight(), unit));
            return false;
        }
        List<SampledUnit> parts = draw.get().units();
        Source source = new Source(
                psu.key().stratum() + "/" + psu.key().psu(),
                unit == Psu.CERTAIN ? "split" : "second stage",
                draw.get().fraction(),
                fraction);
        int next = open(
                source, Collections.nCopies(parts.size(), 1), unit == Psu.CERTAIN ? VarianceStratum.NO_PARENT : unit);
        for (SampledUnit part : parts) {
            psus.add(new Psu(part.key(), part.rows(), part.weight(), next++));
        }
        return true;
    }

    /** Starts a variance stratum, and gives its first unit. */
    private int open(Source source, List<Integer> sizes, int parent) {
        String label = source.label();
        while (!labels.add(label)) {
            label += "'";
        }
        String treatment = source.treatment().isEmpty() ? "as sampled" : source.treatment();
        strata.add(new VarianceStratum(label, treatment, units, sizes, source.fraction(), source.scale(), parent));
        units += sizes.size();
        return units - sizes.size();
    }

    SampleStructure structure(List<String> notes) {
        if (sample.numbered().isEmpty()) {
            psus.sort(Comparator.comparing(Psu::key));
            return new SampleStructure(columns, psus, strata, notes);
        }
        int[] firsts = sample.numbered().stream()
                .mapToInt(run -> firstUnits.getOrDefault(run.stratum(), Psu.CERTAIN))
                .toArray();
        return new SampleStructure(columns, new NumberedPsus(columns, sample.numbered(), firsts), strata, notes);
    }

    /** What a variance stratum is made from. The parts are those of {@link VarianceStratum}. */
    record Source(String label, String treatment, double fraction, double scale) {
        /** The same after a grouping of its PSUs, which may make several variance strata. */
        Source grouped(String suffix, String grouping) {
            return new Source(
                    label + suffix, treatment.isEmpty() ? grouping : treatment + ", " + grouping, fraction, scale);
        }
    }
}
