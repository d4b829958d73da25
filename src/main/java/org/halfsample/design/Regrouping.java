package org.halfsample.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.design.sample.Psu;
import org.halfsample.design.sample.PsuKey;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.design.sample.VarianceStratum;
import org.halfsample.matrix.Draws;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;

/** Makes variance strata and units of the sampled ones, by collapsing, splitting and grouping. */
final class Regrouping {
    private final Sampling spec;
    private final List<Psu> psus = new ArrayList<>();
    private final List<VarianceStratum> strata = new ArrayList<>();
    private final Set<String> labels = new HashSet<>();
    private final List<Label> certain = new ArrayList<>();
    private final List<Label> split = new ArrayList<>();
    private final List<String> collapsed = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private int units;
    private boolean random;

    Regrouping(Sampling spec) {
        this.spec = spec;
    }

    Outcome<SampleStructure> structure(List<SampledStratum> sample) {
        List<SampledStratum> drawn =
                sample.stream().filter(stratum -> !isCertain(stratum)).toList();
        if (spec.singlePsu() == SinglePsu.STOP) {
            refuseSingles(drawn);
        }
        List<List<SampledStratum>> all = new ArrayList<>(new Collapsing(spec).join(drawn));
        sample.stream().filter(this::isCertain).forEach(stratum -> all.add(List.of(stratum)));
        all.sort(Comparator.comparing(members -> members.get(0).label()));
        for (List<SampledStratum> members : all) {
            if (isCertain(members.get(0))) {
                addCertain(members.get(0));
            } else {
                addDrawn(members);
            }
        }
        psus.sort(Comparator.comparing(Psu::key));
        warnOfSizes(sample);
        return new Outcome<>(new SampleStructure(spec.keyColumns(), psus, strata, notes()), warnings);
    }

    private boolean isCertain(SampledStratum stratum) {
        return stratum.certain()
                || (Collapsing.isSingle(stratum)
                        && (spec.singlePsu() == SinglePsu.CERTAINTY || spec.singlePsu() == SinglePsu.SPLIT));
    }

    private void refuseSingles(List<SampledStratum> drawn) {
        List<Label> singles = drawn.stream()
                .filter(Collapsing::isSingle)
                .map(SampledStratum::label)
                .toList();
        if (spec.strata() == null && !singles.isEmpty()) {
            throw new InputException(
                    "The sample has only one PSU, so no variance can be estimated.",
                    "Check the PSU column, and any filter before this step.");
        }
        if (!singles.isEmpty()) {
            throw new InputException(
                    singles.size() == 1
                            ? "Stratum " + singles.get(0) + " has only one PSU, so its variance cannot be estimated."
                            : "Strata " + Phrases.list(singles)
                                    + " have only one PSU each, so their variance cannot be estimated.",
                    "Collapse with a neighbour, treat as certainty or split " + SamplingRules.SINGLE_PSU
                            + ". If rows were filtered out, make the design from the whole sample and filter"
                            + " afterwards.");
        }
    }

    private void addCertain(SampledStratum stratum) {
        if (spec.secondStage() == null) {
            certain.add(stratum.label());
            stratum.psus().forEach(psu -> psus.add(new Psu(psu.key(), psu.rows(), psu.weight(), Psu.CERTAIN)));
            return;
        }
        split.add(stratum.label());
        Map<PsuKey, List<SampledUnit>> byPsu = stratum.parts().stream()
                .collect(Collectors.groupingBy(part -> part.key().whole(), TreeMap::new, Collectors.toList()));
        byPsu.forEach((psu, parts) -> {
            boolean missing =
                    parts.stream().anyMatch(part -> part.key().secondStage().isMissing());
            if (missing || parts.size() < 2) {
                throw new InputException(
                        "The " + spec.keyColumns().describe(psu) + " cannot be split: column '" + spec.secondStage()
                                + "' has " + (missing ? "missing values" : "only one value") + " there.",
                        "Give each of its rows a second-stage unit, with at least two units in all.");
            }
            String label = stratum.label() + (byPsu.size() > 1 ? "/" + psu.psu() : "");
            group(new Source(label, "split", 0), sorted(parts), spec.splitInto());
        });
    }

    private void addDrawn(List<SampledStratum> members) {
        List<SampledUnit> all = new ArrayList<>();
        double population = 0;
        for (SampledStratum member : members) {
            all.addAll(sorted(member.psus()));
            population += member.psus().size() / member.fraction();
        }
        String label = members.stream().map(member -> member.label().text()).collect(Collectors.joining("+"));
        if (members.size() > 1) {
            collapsed.add(label);
            group(new Source(label, "collapsed", all.size() / population), all, spec.largeStrata());
        } else {
            group(new Source(label, "", members.get(0).fraction()), all, spec.largeStrata());
        }
    }

    /** In the order of the sort column. The two halves of a zone keep theirs, which says which one is doubled. */
    private List<SampledUnit> sorted(List<SampledUnit> members) {
        if (spec.zones() || members.stream().allMatch(unit -> unit.sortValue().isMissing())) {
            return members;
        }
        List<SampledUnit> sorted = members.stream()
                .sorted(Comparator.comparing(SampledUnit::sortValue))
                .toList();
        SampledUnit last = sorted.get(sorted.size() - 1);
        if (last.sortValue().isMissing()) {
            throw new InputException(
                    "The sort column '" + spec.sortBy() + "' has no value for "
                            + spec.keyColumns().describe(last.key()) + ".",
                    "Fill it in for all PSUs of the stratum, or for none.");
        }
        return sorted;
    }

    private void group(Source source, List<SampledUnit> members, LargeStrata rule) {
        if (members.size() == 2 || rule == LargeStrata.EXACT || (rule == LargeStrata.PAIRS && members.size() == 3)) {
            add(source, "", "", members.stream().map(List::of).toList());
        } else if (rule == LargeStrata.TWO_GROUPS) {
            add(source, "", "two groups", twoGroups(members));
        } else {
            List<List<SampledUnit>> pairs = Collapsing.inPairs(members);
            for (int pair = 0; pair < pairs.size(); pair++) {
                add(
                        source,
                        "/" + (pair + 1),
                        "paired",
                        pairs.get(pair).stream().map(List::of).toList());
            }
        }
    }

    private List<List<SampledUnit>> twoGroups(List<SampledUnit> members) {
        boolean alternate = !members.get(0).sortValue().isMissing();
        random |= !alternate;
        int[] order = alternate
                ? IntStream.range(0, members.size()).toArray()
                : new Draws(spec.seed(), strata.size()).permutation(members.size());
        List<List<SampledUnit>> groups = List.of(new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < order.length; i++) {
            groups.get(i % 2).add(members.get(order[i]));
        }
        return groups;
    }

    private void add(Source source, String suffix, String grouping, List<List<SampledUnit>> groups) {
        String label = source.label() + suffix;
        while (!labels.add(label)) {
            label += "'";
        }
        String treatment = Stream.of(source.treatment(), grouping)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        strata.add(new VarianceStratum(
                label,
                treatment.isEmpty() ? "as sampled" : treatment,
                units,
                groups.stream().map(List::size).toList(),
                source.fraction()));
        for (List<SampledUnit> group : groups) {
            for (SampledUnit member : group) {
                psus.add(new Psu(member.key(), member.rows(), member.weight(), units));
            }
            units++;
        }
    }

    private void warnOfSizes(List<SampledStratum> sample) {
        if (spec.fpc() != null && sample.stream().allMatch(stratum -> stratum.fraction() == 1)) {
            warnings.add("Column '" + spec.fpc() + "' says that every PSU of the population is in the sample.");
        }
        if (spec.secondStage() != null && split.isEmpty()) {
            warnings.add("No PSU was split, so the second-stage column '" + spec.secondStage() + "' has no effect.");
        }
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (spec.fpc() != null) {
            notes.add("Finite population correction from column '" + spec.fpc() + "'.");
        }
        if (!collapsed.isEmpty()) {
            notes.add("Collapsed strata: " + Phrases.list(collapsed) + ".");
        }
        if (!certain.isEmpty()) {
            notes.add("Certainty strata, which add no variance: " + Phrases.list(certain) + ".");
        }
        if (!split.isEmpty()) {
            notes.add("Strata split by column '" + spec.secondStage() + "' (" + Phrases.keyword(spec.splitInto())
                    + "): " + Phrases.list(split) + ".");
        }
        if (spec.largeStrata() != LargeStrata.EXACT) {
            notes.add("Strata with more than two PSUs: " + Phrases.keyword(spec.largeStrata()) + ".");
        }
        if (spec.sortBy() != null) {
            notes.add("PSUs are sorted by column '" + spec.sortBy() + "'.");
        }
        if (random) {
            notes.add("Groups were drawn with the seed " + spec.seed() + ".");
        }
        return notes;
    }

    /** What one or more variance strata are made from. */
    private record Source(String label, String treatment, double fraction) {}
}
