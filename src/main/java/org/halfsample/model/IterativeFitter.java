package org.halfsample.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.halfsample.analysis.Pass;
import org.halfsample.replicate.kernel.Checkpoint;
import org.halfsample.replicate.kernel.KeptCodes;
import org.halfsample.replicate.kernel.KeptWeights;
import org.halfsample.replicate.numerics.NormalEquations;
import org.halfsample.table.Execution;
import org.jspecify.annotations.Nullable;

/** Logistic and Poisson regression. The rows are kept, and each replicate starts from the full-sample fit. */
final class IterativeFitter implements Fitter {
    private final Family family;

    private final Cases cases;
    private final Response response;
    private final int replicates;
    private final KeptWeights kept;
    private final KeptCodes domainOfRow = new KeptCodes();
    private final KeptCases keptCases;
    private int domainCount;

    IterativeFitter(Family family, Formula formula, Cases cases, Response response, Pass pass) {
        this.family = family;

        this.cases = cases;
        this.response = response;
        this.replicates = pass.replicates();
        this.keptCases = new KeptCases(formula);
        this.kept = pass.keepWeights("Logistic or Poisson regression", keptCases.bytesPerRow());
    }

    @Override
    public void read(int rows, int domains) {

        domainCount = domains;
        domainOfRow.add(cases.domains(), rows);
        keptCases.add(rows, cases, response);
    }

    @Override
    public Map<Integer, DomainFit> fit(Map<Integer, Layout> layouts, Execution execution) {
        KeptCodes.Runs runs = domainOfRow.group(keptCases.sorted(domainOfRow.present()), domainCount);
        double[] full = kept.full(runs.rows());
        Runnable checkpoint = new Checkpoint(execution);
        Map<Integer, DomainFit> fits = new HashMap<>();
        List<Started> started = new ArrayList<>();
        layouts.forEach((domain, all) -> {
            int from = runs.start(domain);
            int[] rows = Arrays.copyOfRange(runs.rows(), from, runs.start(domain + 1));
            ModelMatrix matrix =
                    new ModelMatrix(family, all.size(), keptCases.blocks(all, rows, execution), checkpoint);
            Layout layout = all.independent(matrix.crossProducts(full, from));
            if (layout.size() < all.size()) {
                matrix = new ModelMatrix(family, layout.size(), keptCases.blocks(layout, rows, execution), checkpoint);
            }
            DomainFit fit = new DomainFit(layout, replicates);
            fits.put(domain, fit);
            NormalEquations information = fitFullSample(fit, matrix, full, from, cases.rows(domain));
            if (information != null) {
                started.add(new Started(fit, matrix, from, information));
            }
        });
        if (!started.isEmpty()) {
            kept.visitTogether(
                    runs.rows(),
                    ModelMatrix.AT_ONCE,
                    execution,
                    (own, first) -> started.forEach(domain -> domain.fitReplicates(first, own)));
        }
        return fits;
    }

    /** Gives the information at the solution; null if there is none. */
    private static @Nullable NormalEquations fitFullSample(
            DomainFit fit, ModelMatrix matrix, double[] full, int from, long rows) {
        double[] start = matrix.start(full, from);
        if (!Double.isFinite(start[0])) {
            fit.diverging = List.of(Regressor.of(Term.INTERCEPT));
            return null;
        }
        Newton newton = new Newton(matrix, fit.layout, full, from, start, null);
        Newton.solve(matrix, List.of(newton));
        if (!newton.hasConverged()) {
            fit.diverging = newton.diverging();
            return null;
        }
        matrix.anchor(newton.coefficients());
        fit.set(0, newton.coefficients(), newton.absent());
        NormalEquations information = newton.information();
        fit.setSrsCovariance(
                information, Arrays.stream(full, from, from + matrix.rows()).sum() / rows);
        return information;
    }

    /** A domain whose full-sample fit succeeded, where its rows start, and its information. */
    private record Started(DomainFit fit, ModelMatrix matrix, int from, NormalEquations information) {
        void fitReplicates(int first, List<double[]> weights) {
            List<Newton> all = weights.stream()
                    .map(own -> new Newton(matrix, fit.layout, own, from, fit.coefficients[0], information))
                    .toList();
            Newton.solve(matrix, all);
            for (int k = 0; k < all.size(); k++) {
                if (all.get(k).hasConverged()) {
                    fit.set(first + k, all.get(k).coefficients(), all.get(k).absent());
                }
            }
        }
    }
}
