package org.halfsample.model.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.model.family.RowModel;
import org.halfsample.model.terms.Regressor;
import org.halfsample.model.terms.Term;
import org.halfsample.replicate.solver.Newton;
import org.halfsample.replicate.solver.Search;

/** A model that is fitted by Newton's method. Each replicate starts from the full-sample fit. */
final class Maximum extends Solution {
    // How far a score that has vanished could still move a linear predictor of the full sample.
    private static final double SETTLED = 1e-7;

    private final Newton newton;
    private final long count;

    Maximum(RowModel model, long count, Weighting weighting) {
        super(model, weighting);
        this.newton = new Newton(model);
        this.count = count;
    }

    @Override
    void fitFullSample() {
        double[] full = weighting.full();
        fit.emptyOutcomes[0] = model.emptyOutcome(full);
        double[] start = model.start(full);
        if (!Arrays.stream(start).allMatch(Double::isFinite)) {
            fit.state = fit.emptyOutcome(0) < 0 ? DomainFit.State.CONSTANT_RESPONSE : DomainFit.State.EMPTY_OUTCOME;
            return;
        }
        Search search = newton.solve(full, start);
        if (!search.hasConverged()) {
            fit.diverging = diverging(search.movement());
            fit.state = model.canSeparate() && !fit.diverging.isEmpty()
                    ? DomainFit.State.SEPARATED
                    : DomainFit.State.UNCONVERGED;
            return;
        }
        model.anchor(search.coefficients());
        fit.set(0, search.coefficients(), search.absent());
        information = newton.information(full, search.coefficients());
        double[] own = fullWeights();
        fit.setSrsCovariance(
                information, Arrays.stream(own).sum() / count * model.dispersion(search.coefficients(), own));
    }

    /** The regressors other than the intercept that were still moving when a search failed. */
    private List<Regressor> diverging(double[] movement) {
        int[] slopes = movement.length == 0 ? new int[0] : fit.shape.slopes();
        double most = Arrays.stream(slopes).mapToDouble(j -> movement[j]).max().orElse(0);
        return Arrays.stream(slopes)
                .filter(j -> movement[j] > most / 20)
                .map(j -> j % fit.layout().size())
                .distinct()
                .sorted()
                .mapToObj(fit.layout().regressors()::get)
                .toList();
    }

    @Override
    void fitReplicates(int first, List<double[]> weights) {
        IntStream.range(0, weights.size())
                .forEach(k -> fit.emptyOutcomes[first + k] = model.emptyOutcome(weights.get(k)));
        List<Integer> possible = IntStream.range(0, weights.size())
                .filter(k -> fit.emptyOutcome(first + k) < 0)
                .boxed()
                .toList();
        List<Search> searches =
                newton.solveNear(possible.stream().map(weights::get).toList(), known(0), information);
        for (int k = 0; k < searches.size(); k++) {
            Search search = searches.get(k);
            if (search.hasConverged()) {
                fit.set(first + possible.get(k), search.coefficients(), search.absent());
            } else if (hasLimit(search, weights.get(possible.get(k)))) {
                limits.put(first + possible.get(k), DomainFit.marked(search.coefficients(), search.absent()));
            }
        }
    }

    /**
     * Whether a search that failed has reached the limit of its predictions. Where categories of one term have a single
     * response, their coefficients grow without end, but the score vanishes and every prediction settles.
     */
    private boolean hasLimit(Search search, double[] weights) {
        List<Term> terms = diverging(search.movement()).stream()
                .map(Regressor::term)
                .distinct()
                .toList();
        if (!model.canSeparate()
                || terms.size() != 1
                || !terms.get(0).numerics().isEmpty()) {
            return false;
        }
        double[] score = model.evaluate(List.of(search.coefficients()), List.of(weights), false)
                .get(0)
                .score();
        return model.reach(information.solve(score)) < SETTLED;
    }
}
