package org.halfsample.estimate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.ResultChecks;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;

/** Compares groups. The series of a difference carries the covariance of its two sides. */
final class Differences {
    private static final long MOST_PAIRS = 500_000;

    private final Variance variance;
    private final Estimates spec;
    private final RowKeys keys;
    private final Confidence confidence;
    private final Table.Builder table;

    Differences(Variance variance, Estimates spec, RowKeys keys, Schema schema) {
        this.variance = variance;
        this.spec = spec;
        this.keys = keys;
        this.confidence = new Confidence(spec.scope().confidence());
        this.table = Table.builder(schema);
    }

    static void requireFew(long pairs) {
        if (pairs > MOST_PAIRS) {
            throw new InputException(
                    "There would be " + Phrases.whole(pairs) + " pairs of groups, and the limit is "
                            + Phrases.whole(MOST_PAIRS) + ".",
                    "Compare fewer groups or variables at a time.");
        }
    }

    Table of(List<ResultRow> rows, List<ResultRow> rests) {
        Collection<List<ResultRow>> families = keys.families(rows, spec.compared());
        Comparison comparison = spec.comparison();
        String reference = comparison == null ? null : comparison.reference();
        if (spec.isComparedWithRest()) {
            Map<ResultKey, ResultRow> byKey = rests.stream().collect(Collectors.toMap(ResultRow::key, row -> row));
            families.forEach(family -> add(
                    family,
                    family.stream()
                            .map(row -> against(row, byKey.get(row.key()), "the rest"))
                            .toList()));
        } else if (reference != null) {
            requireReference(families, reference);
            families.forEach(family -> add(family, againstReference(family, reference)));
        } else {
            requireFew(families.stream()
                    .mapToLong(family -> family.size() * (family.size() - 1L) / 2)
                    .sum());
            families.forEach(family -> add(family, pairs(family)));
        }
        return table.build();
    }

    private List<Pair> pairs(List<ResultRow> family) {
        List<Estimate> estimates = family.stream().map(keys::shown).toList();
        double[][] covariances = variance.covariances(estimates);
        List<Pair> pairs = new ArrayList<>();
        for (int a = 0; a < family.size(); a++) {
            for (int b = a + 1; b < family.size(); b++) {
                Estimate first = estimates.get(a);
                Estimate second = estimates.get(b);
                Estimate difference = difference(first, second);
                double covariance = Double.isNaN(first.se() + second.se()) ? Double.NaN : covariances[a][b];
                pairs.add(new Pair(
                        name(family.get(a)),
                        name(family.get(b)),
                        difference,
                        covariance,
                        note(first, second, difference)));
            }
        }
        return pairs;
    }

    private Label group(ResultRow row) {
        return keys.group(row.key(), Objects.requireNonNull(spec.compared()));
    }

    private void requireReference(Collection<List<ResultRow>> families, String reference) {
        List<Label> groups = families.stream()
                .flatMap(List::stream)
                .map(this::group)
                .distinct()
                .sorted()
                .toList();
        if (groups.stream().noneMatch(group -> RowKeys.isNamed(group, reference))) {
            throw new InputException(
                    "The reference group '" + reference + "' is none of those of '" + spec.compared() + "', which are "
                            + Phrases.list(groups) + ".",
                    "Name one of them " + Setting.REFERENCE_GROUP.hint() + ".");
        }
    }

    private List<Pair> againstReference(List<ResultRow> family, String reference) {
        ResultRow base = family.stream()
                .filter(row -> RowKeys.isNamed(group(row), reference))
                .findFirst()
                .orElse(null);
        return family.stream()
                .filter(row -> !row.equals(base))
                .map(row -> against(row, base, base == null ? reference : name(base)))
                .toList();
    }

    private Pair against(ResultRow row, @Nullable ResultRow other, String name) {
        Estimate first = keys.shown(row);
        if (other == null) {
            Estimate none = new Estimate(List.of(), Double.NaN, Double.NaN, first.df(), 0);
            return new Pair(name(row), name, none, Double.NaN, "there are no rows to compare with");
        }
        Estimate second = keys.shown(other);
        Estimate difference = difference(first, second);
        double covariance =
                (first.se() * first.se() + second.se() * second.se() - difference.se() * difference.se()) / 2;
        return new Pair(name(row), name, difference, covariance, note(first, second, difference));
    }

    /** A difference without its series, of which there can be very many. */
    private Estimate difference(Estimate first, Estimate second) {
        Estimate found = variance.estimate(first.minus(second));
        boolean known = !Double.isNaN(first.se() + second.se());
        return new Estimate(List.of(), found.value(), known ? found.se() : Double.NaN, found.df(), found.failed());
    }

    private void add(List<ResultRow> family, List<Pair> pairs) {
        List<Label> key = keys.ofFamily(family.get(0).key(), spec.compared());
        double[] p =
                pairs.stream().mapToDouble(pair -> pair.difference().pValue()).toArray();
        double[] adjusted = Holm.adjust(p);
        for (int i = 0; i < pairs.size(); i++) {
            Pair pair = pairs.get(i);
            List<@Nullable Object> figures = new ArrayList<>(List.of(pair.first(), pair.second()));
            figures.addAll(confidence.figures(pair.difference()));
            figures.addAll(List.of(pair.covariance(), pair.difference().t(), p[i]));
            if (spec.holm()) {
                figures.add(adjusted[i]);
            }
            figures.add(pair.note().isEmpty() ? null : pair.note());
            table.add(key, figures.toArray());
        }
    }

    private String note(Estimate first, Estimate second, Estimate difference) {
        if (!Double.isNaN(difference.value()) && Double.isNaN(first.se() + second.se())) {
            return "no standard error: one of the two estimates has none";
        }
        String own = ResultChecks.note(difference, ResultChecks.Zero.UNEXPLAINED, variance.replicates());
        return own.isEmpty() && (first.se() == 0 || second.se() == 0)
                ? "one of the two estimates has a standard error of 0"
                : own;
    }

    private String name(ResultRow row) {
        return spec.compared() != null
                ? group(row).shown()
                : row.key().domain().stream().map(Label::shown).collect(Collectors.joining(", "));
    }

    private record Pair(String first, String second, Estimate difference, double covariance, String note) {}
}
