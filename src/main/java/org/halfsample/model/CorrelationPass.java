package org.halfsample.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.analysis.Accumulator;
import org.halfsample.analysis.Pass;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.kernel.Domains;
import org.halfsample.replicate.kernel.Memory;
import org.halfsample.replicate.numerics.NormalEquations;
import org.halfsample.replicate.numerics.Vectors;
import org.halfsample.table.Execution;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;

/**
 * One pass over the data for correlations. Each pair has its own cross products, because it has its own complete rows.
 */
final class CorrelationPass implements Accumulator<List<Figure>> {
    // What must be left of a variable's sum of squares once the mean and the controls are taken out.
    private static final double VARYING = 1e-11;

    private final List<String> controls;
    private final Bases bases;
    private final Pass pass;
    private final Domains domains;
    private final Cases all;
    private final List<Regressor> regressors;
    private final List<Pair> pairs = new ArrayList<>();

    CorrelationPass(
            List<String> variables, List<String> controls, boolean listwise, List<String> by, Bases bases, Pass pass) {
        this.bases = bases;
        this.controls = controls;
        this.pass = pass;
        this.domains = pass.domains(by);
        this.regressors = Stream.concat(
                        Stream.of(Term.INTERCEPT),
                        IntStream.range(0, controls.size() + 2).mapToObj(Term::numeric))
                .map(Regressor::of)
                .toList();

        long count = variables.size() * (variables.size() - 1L) / 2;
        double ofPair =
                CrossProducts.bytes(regressors.stream().map(Regressor::term).toList(), pass.weights())
                        + (controls.size() + 2.5) * Scan.BATCH_ROWS * Double.BYTES;
        Memory.requireBuffers(
                count * ofPair,
                () -> "The products of " + Phrases.count(count, "pair", "pairs") + " of variables"
                        + (controls.isEmpty()
                                ? ""
                                : ", each with " + Phrases.count(controls.size(), "control,", "controls,")),
                "Correlate fewer variables at a time.");
        for (int a = 0; a < variables.size(); a++) {
            for (int b = a + 1; b < variables.size(); b++) {
                pairs.add(pair(variables.get(a), variables.get(b)));
            }
        }
        this.all = new Cases(pass, Cases.numbers(pass, listwise ? variables : List.of()), List.of());
    }

    @Override
    public void read(int rows) {
        double[] full = pass.weights().full();
        all.read(rows, domains.cells(), domains.size(), full);
        for (Pair pair : pairs) {
            pair.cases().read(rows, all.domains(), domains.size(), full);
            pair.products().read(rows, domains.size());
        }
    }

    @Override
    public List<Figure> finish(Execution execution) {
        all.reportTo(pass);
        return Arrays.stream(domains.sorted())
                .boxed()
                .flatMap(domain -> pairs.stream().map(pair -> figure(domain, pair, execution)))
                .toList();
    }

    private Pair pair(String first, String second) {
        Cases cases = new Cases(
                pass,
                Cases.numbers(
                        pass,
                        Stream.concat(controls.stream(), Stream.of(first, second))
                                .toList()),
                List.of());
        bases.applyTo(cases, domains);
        return new Pair(
                first,
                second,
                cases,
                new CrossProducts(
                        cases, regressors.stream().map(Regressor::term).toList(), pass::tally));
    }

    private Figure figure(int domain, Pair pair, Execution execution) {
        execution.stopIfCancelled();
        IntFunction<double[][]> matrices = pair.products().matrices(domain, independent(domain, pair));
        Series series = Series.of(0, pass.replicates(), r -> correlation(matrices.apply(r)));
        long rows = pair.cases().rows(domain);
        double unexplained = 1 - series.value(0) * series.value(0);
        return new Figure(
                Figure.key(domains.labels(domain), pair.first(), pair.second()),
                series.within(pair.cases().reach(domain)),
                rows,
                unexplained * unexplained / (rows - 1 - controls.size()));
    }

    /** The regressors without the controls that the others determine, which take nothing further out. */
    private List<Regressor> independent(int domain, Pair pair) {
        if (controls.size() < 2 || pair.cases().rows(domain) == 0) {
            return regressors;
        }
        int first = controls.size() + 1;
        Layout held = new Layout(regressors.subList(0, first));
        double[][] matrix = pair.products().matrices(domain, held.regressors()).apply(0);
        return bases.independent(held, matrix, pair.cases(), domain, domains.labels(domain))
                .and(regressors.get(first))
                .and(regressors.get(first + 1))
                .regressors();
    }

    /** The correlation of the last two regressors' residuals on the others. */
    private static double correlation(double[][] matrix) {
        int x = matrix.length - 2;
        int y = x + 1;
        NormalEquations equations = new NormalEquations(Arrays.copyOf(matrix, x));
        double[] first = Arrays.copyOf(matrix[x], x);
        double[] second = Arrays.copyOf(matrix[y], x);
        double[] slopes = equations.solve(first);
        double xx = matrix[x][x] - Vectors.dot(slopes, first);
        double xy = matrix[y][x] - Vectors.dot(slopes, second);
        double yy = matrix[y][y] - Vectors.dot(equations.solve(second), second);
        if (!(xx > VARYING * Math.abs(matrix[x][x]) && yy > VARYING * Math.abs(matrix[y][y]))) {
            return Double.NaN;
        }
        double r = xy / Math.sqrt(xx) / Math.sqrt(yy);
        return Math.abs(Math.abs(r) - 1) < 1e-14 ? Math.signum(r) : r;
    }

    private record Pair(String first, String second, Cases cases, CrossProducts products) {}
}
