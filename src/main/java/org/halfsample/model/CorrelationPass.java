package org.halfsample.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.analysis.Accumulator;
import org.halfsample.analysis.Pass;
import org.halfsample.model.fit.Figure;
import org.halfsample.model.terms.Bases;
import org.halfsample.model.terms.Cases;
import org.halfsample.model.terms.CrossProducts;
import org.halfsample.model.terms.Layout;
import org.halfsample.model.terms.LinearisedRows;
import org.halfsample.model.terms.PlainSums;
import org.halfsample.model.terms.Regressor;
import org.halfsample.model.terms.Term;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.kernel.Domains;
import org.halfsample.replicate.kernel.Influence;
import org.halfsample.replicate.kernel.Memory;
import org.halfsample.table.Execution;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the data for correlations. Each pair has its own cross products, because it has its own complete rows.
 */
final class CorrelationPass implements Accumulator<List<Figure>> {
    private final List<String> controls;
    private final Bases bases;
    private final Pass pass;
    private final Domains domains;
    private final Cases all;
    private final PlainSums sums;
    private final @Nullable LinearisedRows kept;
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
        List<String> columns =
                Stream.concat(controls.stream(), variables.stream()).toList();
        this.sums = new PlainSums(pass);
        this.kept = pass.isLinearised() ? new LinearisedRows("Correlation", Cases.numbers(pass, columns), pass) : null;
        for (int a = 0; a < variables.size(); a++) {
            for (int b = a + 1; b < variables.size(); b++) {
                pairs.add(pair(columns, controls.size() + a, controls.size() + b));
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
        sums.add(rows);
        if (kept != null) {
            kept.read(rows, all.domains(), domains.size());
        }
    }

    @Override
    public List<Figure> finish(Execution execution) {
        sums.finish();
        all.reportTo(pass);
        List<Figure> figures = new ArrayList<>();
        for (int domain : domains.sorted()) {
            LinearisedRows.InDomain rows = kept == null ? null : kept.in(domain);
            for (Pair pair : pairs) {
                execution.stopIfCancelled();
                figures.add(figure(domain, pair, rows));
            }
        }
        return figures;
    }

    private Pair pair(List<String> names, int first, int second) {
        List<Integer> columns = IntStream.concat(IntStream.range(0, controls.size()), IntStream.of(first, second))
                .boxed()
                .toList();
        Cases cases = new Cases(
                pass, Cases.numbers(pass, columns.stream().map(names::get).toList()), List.of());
        bases.applyTo(cases, domains);
        return new Pair(
                names.get(first),
                names.get(second),
                columns,
                cases,
                new CrossProducts(
                        cases, regressors.stream().map(Regressor::term).toList(), sums::tally));
    }

    private Figure figure(int domain, Pair pair, LinearisedRows.@Nullable InDomain own) {
        List<Regressor> used = independent(domain, pair);
        IntFunction<double[][]> matrices = pair.products().matrices(domain, used);
        Series series = Series.of(0, pass.replicates(), r -> new Residuals(matrices.apply(r)).correlation());
        if (own != null && !Double.isNaN(series.value(0))) {
            series = series.linearisedBy(influence(domain, pair, used, own));
        }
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
        Layout held = new Layout(regressors.subList(0, first), true);
        double[][] matrix = pair.products().matrices(domain, held.regressors()).apply(0);
        return bases.independent(held, matrix, pair.cases(), domain, domains.labels(domain))
                .and(regressors.get(first))
                .and(regressors.get(first + 1))
                .regressors();
    }

    private Influence influence(int domain, Pair pair, List<Regressor> used, LinearisedRows.InDomain own) {
        Residuals residuals =
                new Residuals(pair.products().matrices(domain, used).apply(0));
        if (Math.abs(residuals.correlation()) == 1) {
            return Influence.NONE;
        }
        Layout held = new Layout(regressors.subList(0, controls.size() + 1), true);
        Consumer<double[]> restorer = bases.of(domains.labels(domain)).restorer(held);
        return own.influence(residuals.derivatives(
                pair.columns().stream().map(own.columns()::get).toArray(double[][]::new),
                IntStream.range(0, pair.columns().size())
                        .mapToDouble(v -> pair.cases().shift(v, domain))
                        .toArray(),
                slopes -> {
                    double[] ofAll = new double[held.size()];
                    IntStream.range(0, slopes.length).forEach(j -> ofAll[held.position(used.get(j))] = slopes[j]);
                    restorer.accept(ofAll);
                    return ofAll;
                }));
    }

    /** Two variables, and the positions of their controls and themselves among the kept columns. */
    private record Pair(String first, String second, List<Integer> columns, Cases cases, CrossProducts products) {}
}
