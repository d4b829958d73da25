package org.halfsample.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.ResultChecks;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.replicate.numerics.Vectors;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Linear and quadratic trends over ordered groups, by orthogonal polynomials. Groups that are all numbers are spaced by
 * their values, and others equally. The linear trend is the slope of the least squares line through the groups'
 * estimates, and the quadratic one the coefficient of the square in the least squares parabola.
 */
final class Trends {
    private final Variance variance;
    private final RowKeys keys;
    private final Confidence confidence;
    private final String column;
    private final Table.Builder table;

    Trends(Variance variance, RowKeys keys, Confidence confidence, String column, Schema schema) {
        this.variance = variance;
        this.keys = keys;
        this.confidence = confidence;
        this.column = column;
        this.table = Table.builder(schema);
    }

    Table of(List<ResultRow> rows) {
        Collection<List<ResultRow>> families = keys.families(rows, column);
        List<Label> groups = families.stream()
                .flatMap(List::stream)
                .map(this::group)
                .filter(group -> !group.isMissing())
                .distinct()
                .sorted()
                .toList();
        if (groups.size() < 2) {
            throw new InputException(
                    "A trend needs at least two groups, and '" + column + "' has " + groups.size() + ".",
                    "Check the column, and any filter before this step.");
        }
        boolean numbers = groups.stream().allMatch(group -> Double.isFinite(group.number()));
        for (List<ResultRow> family : families) {
            List<ResultRow> points = family.stream()
                    .filter(row -> !group(row).isMissing() && row.rows() > 0)
                    .toList();
            double[] linear = centred(points.stream()
                    .mapToDouble(row -> numbers ? group(row).number() : Collections.binarySearch(groups, group(row)))
                    .toArray());
            List<Label> key = keys.ofFamily(family.get(0).key(), column);
            add(key, "linear", points, points.size() < 2 ? null : linear);
            if (groups.size() > 2) {
                add(key, "quadratic", points, points.size() < 3 ? null : quadratic(linear));
            }
        }
        return table.build();
    }

    private Label group(ResultRow row) {
        return keys.group(row.key(), column);
    }

    /** The second step takes out what rounding left of a large mean, such as that of calendar years. */
    private static double[] centred(double[] values) {
        return lessMean(lessMean(values));
    }

    private static double[] lessMean(double[] values) {
        double mean = Arrays.stream(values).average().orElse(0);
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }

    private static double[] quadratic(double[] linear) {
        double[] squares = centred(Arrays.stream(linear).map(x -> x * x).toArray());
        double slope = Vectors.dot(squares, linear) / Vectors.dot(linear, linear);
        Arrays.setAll(squares, k -> squares[k] - slope * linear[k]);
        return squares;
    }

    private void add(List<Label> key, String name, List<ResultRow> points, double @Nullable [] polynomial) {
        Estimate trend = polynomial == null
                ? new Estimate(List.of(), Double.NaN, Double.NaN, variance.degreesOfFreedom(), 0)
                : fit(points.stream().map(keys::shown).toList(), polynomial);
        String note = polynomial == null
                ? "too few groups have rows"
                : ResultChecks.note(trend, ResultChecks.Zero.UNEXPLAINED, variance.replicates());
        if (polynomial != null
                && points.stream().anyMatch(row -> Double.isNaN(row.estimate().se()))) {
            trend = trend.withoutError();
            note = "no standard error: one of the groups has none";
        }
        List<@Nullable Object> figures = new ArrayList<>(List.of(name));
        figures.addAll(confidence.figures(trend));
        figures.addAll(List.of(trend.t(), trend.pValue()));
        figures.add(points.stream().map(row -> group(row).shown()).collect(Collectors.joining(", ")));
        figures.add(note.isEmpty() ? null : note);
        table.add(key, figures.toArray());
    }

    private Estimate fit(List<Estimate> estimates, double[] polynomial) {
        double length = Vectors.dot(polynomial, polynomial);
        double[] factors =
                Arrays.stream(polynomial).map(value -> value / length).toArray();
        return variance.estimate(IntStream.range(0, estimates.get(0).series().size())
                .mapToObj(m -> Series.sum(
                        estimates.stream().map(own -> own.series().get(m)).toList(), factors))
                .toList());
    }
}
