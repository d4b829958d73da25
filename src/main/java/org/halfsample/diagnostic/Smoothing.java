package org.halfsample.diagnostic;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.replicate.kernel.KeptCodes;
import org.halfsample.replicate.kernel.KeptNumbers;
import org.halfsample.table.Column;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.Grouping;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.RowCursor;
import org.halfsample.table.Scan;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;

/** Fits a variance function in each group of a table of estimates. */
final class Smoothing {
    private static final int MOST_ROWS = 1_000_000;

    private final VarianceFunction spec;
    private final DataSource table;
    private final Scan scan;
    private final Grouping groups;
    private final KeptCodes groupOfRow = new KeptCodes();
    private final Map<String, KeptNumbers> kept = new LinkedHashMap<>();
    private final Table.Builder parameters;
    private final Table.Builder lookUp;
    private int unused;

    Smoothing(VarianceFunction spec, DataSource table) {
        this.spec = spec;
        this.table = table;
        this.scan = new Scan(table);
        this.groups = Grouping.of(scan, spec.by);
        Stream.of("se", spec.needed(), "deft")
                .filter(table.schema()::has)
                .forEach(name -> kept.put(name, new KeptNumbers()));
        kept.keySet().forEach(scan::numbers);
        this.parameters = Table.builder(spec.parameterSchema(table.schema()));
        this.lookUp = Table.builder(spec.lookUpSchema(table.schema()));
    }

    Outcome<Smoothed> run(Execution execution) {
        int size = (int) scan.run(execution, rows -> {
            if (scan.position(rows) > MOST_ROWS) {
                throw new InputException(
                        "The table has more than " + Phrases.whole(MOST_ROWS) + " estimates.",
                        "Check that it holds estimates and not the data.");
            }
            groupOfRow.add(groups.read(rows), rows);
            kept.forEach((name, numbers) -> numbers.add(scan.numbers(name).values(), rows));
        });
        double[] smoothed = new double[size];
        KeptCodes.Runs runs = groupOfRow.group(groupOfRow.present(), groups.size());
        for (int group : groups.sorted()) {
            int[] rows = Arrays.copyOfRange(runs.rows(), runs.start(group), runs.start(group + 1));
            Curve curve = fit(groups.labels(group), rows);
            Arrays.stream(rows).forEach(row -> smoothed[row] = curve.se(argument(row)));
        }
        List<String> warnings = unused == 0
                ? List.of()
                : List.of(Phrases.count(unused, "estimate was", "estimates were")
                        + " left out of the fit, because 'se' or '" + spec.needed() + "' is missing or not positive.");
        return new Outcome<>(new Smoothed(copy(smoothed), parameters.build(), lookUp.build()), warnings);
    }

    private double value(String column, int row) {
        KeptNumbers numbers = kept.get(column);
        return numbers == null ? Double.NaN : numbers.values()[row];
    }

    private double argument(int row) {
        return spec.model == VarianceModel.DESIGN_EFFECT
                ? value("se", row) / value("deft", row)
                : value(spec.needed(), row);
    }

    private Curve fit(List<Label> group, int[] rows) {
        int[] used = Arrays.stream(rows)
                .filter(row -> value("se", row) > 0 && value(spec.needed(), row) > 0)
                .toArray();
        unused += rows.length - used.length;
        double[] arguments = Arrays.stream(used).mapToDouble(this::argument).toArray();
        double[] errors =
                Arrays.stream(used).mapToDouble(row -> value("se", row)).toArray();
        Curve curve = Curve.fit(spec.model, arguments, errors);
        if (Double.isNaN(curve.a())) {
            throw new InputException(
                    "There are too few different estimates with a positive 'se' and '" + spec.needed() + "'"
                            + (group.isEmpty() ? "" : " where " + Phrases.classOf(spec.by, group)) + ".",
                    "Fit the function to more estimates, or in wider groups.");
        }
        double deft = Arrays.stream(used)
                .mapToDouble(row -> value("deft", row))
                .filter(own -> own > 0)
                .average()
                .orElse(Double.NaN);
        double scatter = Math.sqrt(IntStream.range(0, used.length)
                .mapToDouble(i -> Math.pow(Math.log(errors[i] / curve.se(arguments[i])), 2))
                .average()
                .orElseThrow());
        parameters.add(
                group, new Object[] {Phrases.keyword(spec.model), used.length, curve.a(), curve.b(), deft, scatter});
        (spec.points.isEmpty() ? roundPoints(arguments) : spec.points)
                .forEach(point -> lookUp.add(group, new Object[] {point, curve.se(point)}));
        return curve;
    }

    /** The round numbers within the range of some positive ones, and the next one at each end. */
    private static List<Double> roundPoints(double[] arguments) {
        double least = Arrays.stream(arguments).min().orElseThrow();
        double most = Arrays.stream(arguments).max().orElseThrow();
        List<Double> all = IntStream.rangeClosed(
                        (int) Math.floor(Math.log10(least)) - 1, (int) Math.floor(Math.log10(most)) + 1)
                .boxed()
                .flatMap(power -> Stream.of(1, 2, 5)
                        .map(digit -> BigDecimal.valueOf(digit, -power).doubleValue()))
                .toList();
        return all.subList(
                (int) all.stream().filter(point -> point <= least).count() - 1,
                (int) all.stream().filter(point -> point < most).count() + 1);
    }

    private Table copy(double[] smoothed) {
        List<Column> columns = table.schema().columns();
        Table.Builder copy = Table.builder(spec.smoothedSchema(table.schema()));
        int place = VarianceFunction.smoothedAt(table.schema());
        try (RowCursor row = table.open(IntStream.range(0, columns.size()).toArray())) {
            for (int at = 0; at < smoothed.length && row.next(); at++) {
                @Nullable Object[] values = new @Nullable Object[columns.size() + 1];
                for (int c = 0; c < columns.size(); c++) {
                    values[c] = columns.get(c).type().fitsDouble() ? (Object) row.number(c) : row.text(c);
                }
                values[columns.size()] = values[place];
                values[place] = smoothed[at];
                copy.add(values);
            }
        }
        return copy.build();
    }
}
