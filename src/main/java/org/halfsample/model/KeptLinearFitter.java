package org.halfsample.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.halfsample.analysis.Pass;
import org.halfsample.replicate.kernel.Checkpoint;
import org.halfsample.replicate.kernel.KeptCodes;
import org.halfsample.replicate.kernel.KeptWeights;
import org.halfsample.table.Execution;

/**
 * Least squares from rows that are kept, one replicate at a time. Its memory follows the rows times the predictors,
 * where that of {@link LinearFitter} follows the square of the predictors.
 */
final class KeptLinearFitter implements Fitter {
    private final Formula formula;
    private final Cases cases;
    private final Response response;
    private final int replicates;
    private final KeptCases keptCases;
    private final KeptWeights kept;
    private final KeptCodes domainOfRow = new KeptCodes();
    private int domainCount;

    KeptLinearFitter(Formula formula, Cases cases, Response response, Pass pass) {
        this.formula = formula;
        this.cases = cases;
        this.response = response;
        this.replicates = pass.replicates();
        this.keptCases = new KeptCases(formula.withResponse());
        this.kept = pass.keepWeights(
                "A linear model with " + formula.terms().size() + " terms",
                KeptCases.bytesPerRow(formula.withResponse()));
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
        Regressor last = Regressor.of(Term.numeric(formula.response()));
        Map<Integer, DomainFit> fits = new HashMap<>();
        List<ObjIntConsumer<double[]>> solvers = new ArrayList<>();
        layouts.forEach((domain, all) -> {
            int from = runs.start(domain);
            Layout whole = all.and(last);
            List<RowBlock> blocks =
                    keptCases.blocks(whole, Arrays.copyOfRange(runs.rows(), from, runs.start(domain + 1)), execution);
            double[][] matrix = InformationSums.of(whole.size(), blocks, full, from, checkpoint);
            DomainFit fit = new DomainFit(selector.select(domain, Arrays.copyOf(matrix, all.size())), replicates);
            List<Regressor> used = fit.layout.and(last).regressors();
            fit.offset = cases.shift(formula.response(), domain);
            LinearFitter.solve(fit, 0, whole.part(matrix, used), cases.rows(domain));
            solvers.add((weights, r) -> LinearFitter.solve(
                    fit,
                    r,
                    whole.part(InformationSums.of(whole.size(), blocks, weights, from, checkpoint), used),
                    cases.rows(domain)));
            fits.put(domain, fit);
        });
        kept.visit(runs.rows(), execution, () -> (r, weights, times) -> solvers.forEach(own -> own.accept(weights, r)));
        return fits;
    }
}
