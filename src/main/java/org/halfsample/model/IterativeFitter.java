package org.halfsample.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.halfsample.analysis.Pass;
import org.halfsample.replicate.kernel.Checkpoint;
import org.halfsample.replicate.kernel.KeptCodes;
import org.halfsample.replicate.kernel.KeptWeights;
import org.halfsample.replicate.numerics.NormalEquations;
import org.halfsample.replicate.solver.Likelihood;
import org.halfsample.replicate.solver.Newton;
import org.halfsample.replicate.solver.Search;
import org.halfsample.table.Execution;

/** Regression by maximum likelihood. The rows are kept, and each replicate starts from the full-sample fit. */
final class IterativeFitter implements Fitter {
    private final CanonicalFamily family;

    private final Cases cases;
    private final Response response;
    private final int replicates;
    private final KeptWeights kept;
    private final KeptCodes domainOfRow = new KeptCodes();
    private final KeptCases keptCases;
    private int domainCount;

    IterativeFitter(CanonicalFamily family, Formula formula, Cases cases, Response response, Pass pass) {
        this.family = family;

        this.cases = cases;
        this.response = response;
        this.replicates = pass.replicates();
        this.keptCases = new KeptCases(formula);
        this.kept = pass.keepWeights("Logistic or Poisson regression", KeptCases.bytesPerRow(formula));
    }

    @Override
    public void read(int rows, int domains) {

        domainCount = domains;
        domainOfRow.add(cases.domains(), rows);
        keptCases.add(rows, cases, response);
    }

    @Override
    public Map<Integer, DomainFit> fit(Map<Integer, Layout> layouts, Selector selector, Execution execution) {
        KeptCodes.Runs runs = domainOfRow.group(keptCases.sorted(domainOfRow.present()), domainCount);
        double[] full = kept.full(runs.rows());
        Runnable checkpoint = new Checkpoint(execution);
        Map<Integer, DomainFit> fits = new HashMap<>();
        List<Started> started = new ArrayList<>();
        layouts.forEach((domain, all) -> {
            int from = runs.start(domain);
            int[] rows = Arrays.copyOfRange(runs.rows(), from, runs.start(domain + 1));
            Function<Layout, CanonicalLikelihood> under = layout -> new CanonicalLikelihood(
                    family, layout, keptCases.blocks(layout, rows, execution), from, checkpoint);
            CanonicalLikelihood likelihood = under.apply(all);
            Layout layout = selector.select(domain, likelihood.crossProducts(full));
            if (layout.size() < all.size()) {
                likelihood = under.apply(layout);
            }
            DomainFit fit = new DomainFit(layout, replicates);
            fits.put(domain, fit);
            double meanWeight = Arrays.stream(full, from, from + rows.length).sum() / cases.rows(domain);
            fitFullSample(fit, likelihood, full, meanWeight).ifPresent(started::add);
        });
        if (!started.isEmpty()) {
            kept.visitTogether(
                    runs.rows(),
                    CanonicalLikelihood.AT_ONCE,
                    execution,
                    (own, first) -> started.forEach(domain -> domain.fitReplicates(first, own)));
        }
        return fits;
    }

    /** Gives what the replicates start from; nothing if there is no solution. */
    private static Optional<Started> fitFullSample(
            DomainFit fit, Likelihood likelihood, double[] full, double meanWeight) {
        double[] start = likelihood.start(full);
        if (!Arrays.stream(start).allMatch(Double::isFinite)) {
            fit.diverging = List.of(Regressor.of(Term.INTERCEPT));
            return Optional.empty();
        }
        Newton newton = new Newton(likelihood);
        Search search = newton.solve(full, start);
        if (!search.hasConverged()) {
            fit.diverging = diverging(fit.layout, search.movement());
            return Optional.empty();
        }
        likelihood.anchor(search.coefficients());
        fit.set(0, search.coefficients(), search.absent());
        NormalEquations information = newton.information(full, search.coefficients());
        fit.setSrsCovariance(information, meanWeight);
        return Optional.of(new Started(fit, newton, information));
    }

    /** The regressors other than the intercept that were still moving when a search failed. */
    private static List<Regressor> diverging(Layout layout, double[] movement) {
        double most = Arrays.stream(movement).skip(1).max().orElse(0);
        List<Regressor> moving = IntStream.range(1, movement.length)
                .filter(j -> movement[j] > most / 20)
                .mapToObj(layout.regressors()::get)
                .toList();
        return moving.isEmpty() ? layout.regressors() : moving;
    }

    /** A domain whose full-sample fit succeeded, with its solver and its information. */
    private record Started(DomainFit fit, Newton newton, NormalEquations information) {
        void fitReplicates(int first, List<double[]> weights) {
            List<Search> searches = newton.solveNear(weights, fit.coefficients[0], information);
            for (int k = 0; k < searches.size(); k++) {
                if (searches.get(k).hasConverged()) {
                    fit.set(
                            first + k,
                            searches.get(k).coefficients(),
                            searches.get(k).absent());
                }
            }
        }
    }
}
