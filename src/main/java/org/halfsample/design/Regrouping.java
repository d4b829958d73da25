package org.halfsample.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.halfsample.design.VarianceUnits.Source;
import org.halfsample.design.sample.PsuKey;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.design.sample.VarianceStratum;
import org.halfsample.matrix.Draws;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;

/** Makes variance strata and units of the sampled ones, by collapsing, splitting and grouping. */
final class Regrouping {
    private final Sampling spec;
    private final Sample sample;
    private final VarianceUnits units;
    private final List<Label> certain = new ArrayList<>();
    private final List<Label> split = new ArrayList<>();
    private final List<String> collapsed = new ArrayList<>();
    private final List<SampledStratum> drawn;
    private final List<Label> singles;
    private boolean random;

    Regrouping(Sampling spec, Sample sample) {
        this.spec = spec;
        this.sample = sample;
        this.units = new VarianceUnits(spec.keyColumns(), sample);
        this.drawn =
                sample.strata().stream().filter(stratum -> !isCertain(stratum)).toList();
        this.singles = drawn.stream()
                .filter(Collapsing::isSingle)
                .map(SampledStratum::label)
                .toList();
    }

    Outcome<SampleStructure> structure() {
        checkSingles();
        List<List<SampledStratum>> all = new ArrayList<>(
                spec.singlePsu() == SinglePsu.COLLAPSE
                        ? new Collapsing(spec).join(drawn)
                        : drawn.stream().map(List::of).toList());
        sample.strata().stream().filter(this::isCertain).forEach(stratum -> all.add(List.of(stratum)));
        all.sort(Comparator.comparing(members -> members.get(0).label()));
        for (List<SampledStratum> members : all) {
            if (isCertain(members.get(0))) {
                addCertain(members.get(0));
            } else {
                addDrawn(members);
            }
        }
        return new Outcome<>(units.structure(notes()), warnings());
    }

    private boolean isCertain(SampledStratum stratum) {
        return stratum.certain()
                || (Collapsing.isSingle(stratum)
                        && (spec.singlePsu() == SinglePsu.CERTAINTY || spec.singlePsu() == SinglePsu.SPLIT));
    }

    private void checkSingles() {
        if (singles.isEmpty() || spec.singlePsu() == SinglePsu.COLLAPSE) {
            return;
        }
        if (sample.strata().size() == 1 && (spec.strata().isEmpty() || spec.singlePsu() != SinglePsu.STOP)) {
            throw new InputException(
                    "The sample has only one PSU, so no variance can be estimated.",
                    "Check the PSU column, and any filter before this step.");
        }
        if (spec.singlePsu() == SinglePsu.STOP) {
            throw new InputException(
                    singles.size() == 1
                            ? "Stratum " + singles.get(0) + " has only one PSU, so its variance cannot be estimated."
                            : "Strata " + Phrases.list(singles)
                                    + " have only one PSU each, so their variance cannot be estimated.",
                    "Collapse with a neighbour, treat as certainty, split, center or average "
                            + SamplingRules.SINGLE_PSU
                            + ". If rows were filtered out, make the design from the whole sample and filter"
                            + " afterwards.");
        }
        if (spec.singlePsu() == SinglePsu.AVERAGE && singles.size() == drawn.size()) {
            throw new InputException(
                    "Every stratum that was sampled has only one PSU, so there is no variance to take the average of.",
                    "Check the PSU column, or collapse or center the strata " + SamplingRules.SINGLE_PSU + ".");
        }
    }

    private void addCertain(SampledStratum stratum) {
        if (spec.secondStage() != null && sample.secondStages() == null) {
            split(stratum);
            return;
        }
        boolean varies = false;
        for (SampledUnit psu : stratum.psus()) {
            varies |= units.addCertain(psu);
        }
        (varies ? split : certain).add(stratum.label());
    }

    private void split(SampledStratum stratum) {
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
            group(new Source(label, "split", 0, scale()), sorted(parts), spec.splitInto());
        });
    }

    private void addDrawn(List<SampledStratum> members) {
        Source source = source(members);
        if (sample.numbered().isEmpty()) {
            List<SampledUnit> all = new ArrayList<>();
            members.forEach(member -> all.addAll(sorted(member.psus())));
            group(source, all, spec.largeStrata());
        } else {
            units.addNumbered(source, members);
        }
    }

    private Source source(List<SampledStratum> members) {
        SampledStratum first = members.get(0);
        String label = members.stream().map(member -> member.label().text()).collect(Collectors.joining("+"));
        if (members.size() > 1) {
            int size = 0;
            double population = 0;
            for (SampledStratum member : members) {
                size += member.size();
                population += member.size() / member.fraction();
            }
            collapsed.add(label);
            return new Source(label, "collapsed", size / population, 1);
        }
        if (!Collapsing.isSingle(first)) {
            return new Source(label, "", first.fraction(), scale());
        }
        return spec.singlePsu() == SinglePsu.CENTER
                ? new Source(label, "centred", first.fraction(), 1)
                : new Source(label, "averaged", first.fraction(), 0);
    }

    /** Giving some strata the mean variance of the others comes to scaling those others up. */
    private double scale() {
        double all = sample.strata().size();
        return spec.singlePsu() == SinglePsu.AVERAGE ? all / (all - singles.size()) : 1;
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
        if (members.size() <= 2 || rule == LargeStrata.EXACT || (rule == LargeStrata.PAIRS && members.size() == 3)) {
            units.add(source, members.stream().map(List::of).toList());
        } else if (rule == LargeStrata.TWO_GROUPS) {
            units.add(source.grouped("", "two groups"), twoGroups(members));
        } else {
            List<List<SampledUnit>> pairs = Collapsing.inPairs(members);
            for (int pair = 0; pair < pairs.size(); pair++) {
                units.add(
                        source.grouped("/" + (pair + 1), "paired"),
                        pairs.get(pair).stream().map(List::of).toList());
            }
        }
    }

    private List<List<SampledUnit>> twoGroups(List<SampledUnit> members) {
        boolean alternate = !members.get(0).sortValue().isMissing();
        random |= !alternate;
        int[] order = alternate
                ? IntStream.range(0, members.size()).toArray()
                : new Draws(spec.seed(), units.strata().size()).permutation(members.size());
        List<List<SampledUnit>> groups = List.of(new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < order.length; i++) {
            groups.get(i % 2).add(members.get(order[i]));
        }
        return groups;
    }

    private List<String> warnings() {
        SecondStages stages = sample.secondStages();
        List<String> warnings = new ArrayList<>(stages == null ? List.of() : stages.warnings(spec.singlePsu()));
        if (spec.fpc() != null && sample.strata().stream().allMatch(stratum -> stratum.fraction() == 1)) {
            warnings.add("Column '" + spec.fpc() + "' says that every PSU of the population is in the sample.");
        }
        if (units.strata().isEmpty()) {
            warnings.add("Every stratum is a certainty stratum, as in a census, so all standard errors are 0.");
        }
        if (spec.secondStage() != null && stages == null && split.isEmpty()) {
            warnings.add("No PSU was split, so the second-stage column '" + spec.secondStage() + "' has no effect. The"
                    + " variance within PSUs is added once the second stage has its own finite population correction "
                    + Setting.SECOND_STAGE_FPC.hint() + ".");
        }
        if (stages != null
                && spec.fpc() == null
                && drawn.size() == sample.strata().size()) {
            warnings.add("The second stage has no effect, since the first has no finite population correction: the"
                    + " variance between PSUs then holds all the variance within them.");
        }
        return warnings;
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (spec.fpc() != null) {
            notes.add("Finite population correction from column '" + spec.fpc() + "'.");
        }
        if (units.strata().stream().anyMatch(VarianceStratum::isSecondStage)) {
            notes.add("Second stage: the units of column '" + spec.secondStage()
                    + "', with the correction from column '"
                    + spec.secondStageFpc() + "'. The variance among them is added for each PSU, times the first"
                    + " stage's sampling fraction.");
        }
        if (!singles.isEmpty() && spec.singlePsu() != SinglePsu.COLLAPSE) {
            notes.add((spec.singlePsu() == SinglePsu.CENTER
                            ? "Strata whose one PSU is compared with the mean of all PSUs: "
                            : "Strata with one PSU, which get the mean variance of the others: ")
                    + Phrases.list(singles) + ".");
        }
        if (!collapsed.isEmpty()) {
            notes.add("Collapsed strata: " + Phrases.list(collapsed) + ".");
        }
        if (!certain.isEmpty()) {
            notes.add("Certainty strata, which add no variance: " + Phrases.list(certain) + ".");
        }
        if (!split.isEmpty()) {
            String how = sample.secondStages() == null
                    ? Phrases.keyword(spec.splitInto())
                    : "with the correction from column '" + spec.secondStageFpc() + "'";
            notes.add(
                    "Strata split by column '" + spec.secondStage() + "' (" + how + "): " + Phrases.list(split) + ".");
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
}
