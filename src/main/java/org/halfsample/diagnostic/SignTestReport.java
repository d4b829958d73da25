package org.halfsample.diagnostic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Halves;
import org.halfsample.replicate.inference.ReplicationEstimator;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;

/** Counts the signs of each statistic or difference, and makes the table of tests. */
final class SignTestReport {
    private static final long MOST_PAIRS = 200_000;

    private final SignTest spec;
    private final Halves halves;
    private final Variance variance;
    private final double correlation;
    private final Map<Integer, SignDistribution> distributions = new HashMap<>();
    private final Table.Builder table;
    private final Set<String> warnings = new LinkedHashSet<>();

    SignTestReport(SignTest spec, SurveyDesign design, Schema schema) {
        this.spec = spec;
        this.halves = new Halves(design);
        this.variance = new Variance(new ReplicationEstimator(design.rule()), false);
        this.correlation =
                Double.isNaN(spec.correlation()) ? Math.max(0, Halves.correlation(halves.count())) : spec.correlation();
        this.table = Table.builder(schema);
    }

    Outcome<Table> of(Map<List<Label>, Series> statistics, int compared, Execution execution) {
        if (compared < 0) {
            statistics.forEach(this::addHalves);
        } else {
            Map<List<Label>, List<Map.Entry<Label, Series>>> families = new LinkedHashMap<>();
            statistics.forEach((key, series) -> {
                List<Label> rest = IntStream.range(0, key.size())
                        .filter(k -> k != compared)
                        .mapToObj(key::get)
                        .toList();
                families.computeIfAbsent(rest, own -> new ArrayList<>()).add(Map.entry(key.get(compared), series));
            });
            long pairs = families.values().stream()
                    .mapToLong(family -> family.size() * (family.size() - 1L) / 2)
                    .sum();
            if (pairs == 0 || pairs > MOST_PAIRS) {
                throw new InputException(
                        "Column '" + spec.compared() + "' gives " + Phrases.whole(pairs) + " pairs to compare.",
                        "It takes from 1 to " + Phrases.whole(MOST_PAIRS)
                                + " pairs of statistics that differ in that key alone.");
            }
            families.forEach((key, family) -> compare(key, family, execution));
        }
        double smallest = distribution(halves.count()).pValue(0);
        if (smallest > 1 - spec.confidence()) {
            warnings.add("With " + halves.count() + " half-samples the sign test's smallest p-value is "
                    + String.format(Locale.ROOT, "%.3f", smallest)
                    + ", so its widest interval covers less than was asked for. A t test has no such limit.");
        }
        return new Outcome<>(table.build(), List.copyOf(warnings));
    }

    private void compare(List<Label> key, List<Map.Entry<Label, Series>> family, Execution execution) {
        for (int a = 0; a < family.size(); a++) {
            execution.stopIfCancelled();
            for (Map.Entry<Label, Series> second : family.subList(a + 1, family.size())) {
                Map.Entry<Label, Series> first = family.get(a);
                List<Label> pair = Stream.concat(key.stream(), Stream.of(first.getKey(), second.getKey()))
                        .toList();
                addHalves(pair, first.getValue().minus(second.getValue()));
                addComplements(pair, first.getValue(), second.getValue());
            }
        }
    }

    private SignDistribution distribution(int count) {
        return distributions.computeIfAbsent(count, own -> SignDistribution.of(own, correlation));
    }

    private double[] sorted(IntToDoubleFunction value) {
        double[] values = IntStream.rangeClosed(1, halves.count())
                .mapToDouble(value)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (values.length < halves.count()) {
            warnings.add("Half-samples in which a statistic is undefined were left out of its test.");
        }
        return values;
    }

    private void addHalves(List<Label> key, Series series) {
        double[] values = sorted(half -> halves.half(series, half));
        int positive = (int)
                Arrays.stream(values).filter(value -> value > spec.nullValue()).count();
        int signs = (int)
                Arrays.stream(values).filter(value -> value != spec.nullValue()).count();
        double p = signs == 0 ? Double.NaN : distribution(signs).pValue(positive);
        if (values.length < 2) {
            table.add(key, new @Nullable Object[] {
                "halves", series.value(0), positive, signs, correlation, p, null, null, null
            });
            return;
        }
        SignDistribution distribution = distribution(values.length);
        int dropped =
                (int) IntStream.iterate(1, next -> distribution.coverage(next) >= spec.confidence(), next -> next + 1)
                        .count();
        table.add(key, new Object[] {
            "halves",
            series.value(0),
            positive,
            signs,
            correlation,
            p,
            values[dropped],
            values[values.length - 1 - dropped],
            distribution.coverage(dropped)
        });
    }

    /**
     * At least u signs are positive whenever the shared term exceeds minus the u-th largest of the other parts. The
     * observed count enters the p-value by half, since counts are too coarse to keep the level otherwise.
     */
    private void addComplements(List<Label> key, Series first, Series second) {
        Estimate shared = variance.estimate(List.of(first.minus(second)));
        double[] own = sorted(half -> halves.half(first, half) - halves.complement(second, half) - shared.value());
        int positive = (int) Arrays.stream(own)
                .filter(value -> value + shared.value() > spec.nullValue())
                .count();
        double p = Double.NaN;
        if (shared.se() > 0 && own.length > 0) {
            TDistribution t = new TDistribution(null, shared.df());
            IntToDoubleFunction atLeast =
                    count -> count == 0 ? 1 : t.cumulativeProbability(ranked(own, count) / shared.se());
            double above = (atLeast.applyAsDouble(positive) + atLeast.applyAsDouble(positive + 1)) / 2;
            p = 2 * Math.min(above, 1 - above);
        }
        table.add(key, new @Nullable Object[] {
            "complements", shared.value(), positive, own.length, null, p, null, null, null
        });
    }

    /** The value with this rank from the top of a sorted array; minus infinity past its end. */
    private static double ranked(double[] sorted, int rank) {
        return rank > sorted.length ? Double.NEGATIVE_INFINITY : sorted[sorted.length - rank];
    }
}
