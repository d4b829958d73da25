package org.halfsample.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.design.sample.KeyColumns;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;

/** Joins strata that have one PSU with their neighbours. */
final class Collapsing {
    private final Sampling spec;

    Collapsing(Sampling spec) {
        this.spec = spec;
    }

    /** Puts every stratum in one list: those with several PSUs alone, unless a stratum has no other partner. */
    List<List<SampledStratum>> join(List<SampledStratum> strata) {
        if (strata.stream().noneMatch(Collapsing::isSingle)) {
            return strata.stream().map(List::of).toList();
        }
        List<List<SampledStratum>> joined = new ArrayList<>();
        Map<Label, List<SampledStratum>> singles = strata.stream()
                .filter(Collapsing::isSingle)
                .collect(Collectors.groupingBy(this::group, TreeMap::new, Collectors.toList()));
        List<SampledStratum> others = new ArrayList<>(
                strata.stream().filter(stratum -> !isSingle(stratum)).toList());
        singles.forEach((group, members) -> {
            if (members.size() > 1) {
                joined.addAll(inPairs(members.stream()
                        .sorted(Comparator.comparing(this::position))
                        .toList()));
            } else {
                SampledStratum partner = nearest(members.get(0), others);
                others.removeIf(stratum -> stratum.label().equals(partner.label()));
                joined.add(Stream.of(members.get(0), partner)
                        .sorted(Comparator.comparing(this::position))
                        .toList());
            }
        });
        others.forEach(stratum -> joined.add(List.of(stratum)));
        return joined;
    }

    /** Neighbours in pairs; the last three together if the count is odd. */
    static <T> List<List<T>> inPairs(List<T> items) {
        int pairs = items.size() / 2;
        return IntStream.range(0, pairs)
                .mapToObj(pair -> items.subList(2 * pair, pair == pairs - 1 ? items.size() : 2 * pair + 2))
                .toList();
    }

    static boolean isSingle(SampledStratum stratum) {
        return stratum.size() == 1;
    }

    private Label group(SampledStratum stratum) {
        String column = spec.collapseWithin();
        return column == null ? KeyColumns.ALL : StratumValues.only(stratum.collapseWithin(), column, stratum.label());
    }

    private Label position(SampledStratum stratum) {
        String column = spec.collapseBy();
        return column == null ? stratum.label() : StratumValues.only(stratum.collapseBy(), column, stratum.label());
    }

    /** The neighbour before or after in the sort order, whichever is nearer; the one before if neither is. */
    private SampledStratum nearest(SampledStratum single, List<SampledStratum> others) {
        Label group = group(single);
        Label own = position(single);
        List<SampledStratum> sorted = others.stream()
                .filter(stratum -> spec.collapseWithin() == null
                        || stratum.collapseWithin().contains(group))
                .filter(stratum -> group(stratum).equals(group))
                .sorted(Comparator.comparing(this::position))
                .toList();
        if (sorted.isEmpty()) {
            String where = spec.collapseWithin() == null ? "" : " where " + spec.collapseWithin() + " = " + group;
            throw new InputException(
                    "Stratum " + single.label() + " has one PSU, and there is no other stratum" + where
                            + " to collapse it with.",
                    "Collapse within wider groups, or treat it as a certainty stratum " + SamplingRules.SINGLE_PSU
                            + ".");
        }
        int before = (int) sorted.stream()
                .filter(stratum -> position(stratum).compareTo(own) <= 0)
                .count();
        SampledStratum lower = sorted.get(Math.max(0, before - 1));
        SampledStratum upper = sorted.get(Math.min(sorted.size() - 1, before));
        return position(upper).number() - own.number()
                        < own.number() - position(lower).number()
                ? upper
                : lower;
    }
}
