package org.halfsample.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.weights.RowWeights;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.replicate.kernel.Domains;
import org.halfsample.replicate.kernel.Memory;
import org.halfsample.replicate.kernel.Totals;
import org.halfsample.replicate.numerics.NormalEquations;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.Outcome;
import org.halfsample.table.Scan;

/**
 * One scan of the data for correlations. Each pair has its own cross products, because it has its own complete rows.
 */
final class CorrelationPass {
    // What must be left of a variable's sum of squares once the mean and the controls are taken out.
    private static final double VARYING = 1e-11;

    private final List<String> variables;
    private final List<String> controls;
    private final Execution execution;
    private final Scan scan;
    private final RowWeights weights;
    private final Domains domains;
    private final Totals totals;
    private final List<Regressor> regressors;
    private final List<Pair> pairs = new ArrayList<>();

    CorrelationPass(
            List<String> variables,
            List<String> controls,
            DataSource data,
            SurveyDesign design,
            List<String> by,
            Execution execution) {
        this.variables = variables;
        this.controls = controls;
        this.execution = execution;
        this.scan = new Scan(data);
        this.weights = new RowWeights(design, scan);
        this.domains = new Domains(scan, by);
        this.totals = new Totals(weights, execution);
        this.regressors = Stream.concat(
                        Stream.of(Term.INTERCEPT),
                        IntStream.range(0, controls.size() + 2).mapToObj(Term::numeric))
                .map(Regressor::of)
                .toList();
    }

    Outcome<List<Figure>> run(boolean listwise) {
        Memory.require(
                Math.pow(variables.size() * (regressors.size() + 1.0), 2) / 4 * Scan.BATCH_ROWS * Double.BYTES,
                () -> "The products of all pairs",
                "Correlate fewer variables at a time.");
        for (int a = 0; a < variables.size(); a++) {
            for (int b = a + 1; b < variables.size(); b++) {
                pairs.add(pair(variables.get(a), variables.get(b)));
            }
        }
        Cases all = new Cases(Cases.numbers(scan, listwise ? variables : List.of()), List.of());
        scan.run(execution, rows -> {
            weights.read(rows);
            int[] cells = domains.read(rows, weights.live());
            all.read(rows, cells, domains.size(), weights.full());
            for (Pair pair : pairs) {
                pair.cases().read(rows, all.domains(), domains.size(), weights.full());
                pair.products().read(rows, domains.size());
            }
            totals.add(rows);
        });
        List<String> warnings = totals.finish();
        domains.requireAny();
        List<Figure> figures = Arrays.stream(domains.sorted())
                .boxed()
                .flatMap(domain -> pairs.stream().map(pair -> figure(domain, pair)))
                .toList();
        return new Outcome<>(figures, warnings);
    }

    private Pair pair(String first, String second) {
        Cases cases = new Cases(
                Cases.numbers(
                        scan,
                        Stream.concat(controls.stream(), Stream.of(first, second))
                                .toList()),
                List.of());
        return new Pair(
                first,
                second,
                cases,
                new CrossProducts(
                        cases, regressors.stream().map(Regressor::term).toList(), totals, weights.replicates()));
    }

    private Figure figure(int domain, Pair pair) {
        execution.stopIfCancelled();
        IntFunction<double[][]> matrices = pair.products().matrices(domain, regressors);
        Series series = Series.of(0, weights.replicates(), r -> correlation(matrices.apply(r)));
        long rows = pair.cases().rows(domain);
        double unexplained = 1 - series.value(0) * series.value(0);
        return new Figure(
                Figure.key(domains.labels(domain), pair.first(), pair.second()),
                series,
                rows,
                unexplained * unexplained / (rows - 1 - controls.size()));
    }

    /** The correlation of the last two regressors' residuals on the others. */
    private static double correlation(double[][] matrix) {
        int x = matrix.length - 2;
        int y = x + 1;
        NormalEquations equations = new NormalEquations(Arrays.copyOf(matrix, x));
        double[] first = Arrays.copyOf(matrix[x], x);
        double[] second = Arrays.copyOf(matrix[y], x);
        double[] slopes = equations.solve(first);
        double xx = matrix[x][x] - Variance.covariance(slopes, first);
        double xy = matrix[y][x] - Variance.covariance(slopes, second);
        double yy = matrix[y][y] - Variance.covariance(equations.solve(second), second);
        if (!(xx > VARYING * Math.abs(matrix[x][x]) && yy > VARYING * Math.abs(matrix[y][y]))) {
            return Double.NaN;
        }
        double r = xy / Math.sqrt(xx) / Math.sqrt(yy);
        return Math.abs(Math.abs(r) - 1) < 1e-14 ? Math.signum(r) : r;
    }

    private record Pair(String first, String second, Cases cases, CrossProducts products) {}
}
