package org.halfsample.model.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.halfsample.analysis.Pass;
import org.halfsample.model.family.KeptCases;
import org.halfsample.model.family.ModelRows;
import org.halfsample.model.terms.Cases;
import org.halfsample.model.terms.Formula;
import org.halfsample.model.terms.Frame;
import org.halfsample.model.terms.Layout;
import org.halfsample.replicate.kernel.Checkpoint;
import org.halfsample.replicate.kernel.DotProducts;
import org.halfsample.replicate.kernel.KeptCodes;
import org.halfsample.replicate.kernel.KeptWeights;
import org.halfsample.table.Execution;
import org.halfsample.table.Internal;

/**
 * Fits a model to rows that are kept, a few replicates at a time. Its memory follows the rows times the terms, and the
 * rows are what linearisation, margins and most measures of fit need.
 */
@Internal
public final class KeptFitter implements Fitter {
    private final Cases cases;
    private final Model model;
    private final int replicates;
    private final KeptWeights kept;
    private final KeptCodes domainOfRow = new KeptCodes();
    private final KeptCases keptCases;
    private int domainCount;

    /** What is to be fitted. */
    public interface Model {
        /** Keeps the current batch's cases with their responses. */
        void keep(int rows, KeptCases kept);

        /** Fits a domain's rows in the full sample, and sets up whatever is to follow the replicates. */
        Solution solve(Frame frame, ModelRows rows, Weighting weighting);
    }

    /** Starts keeping rows for work that is named thus in messages. */
    public KeptFitter(String work, Formula formula, Cases cases, Model model, Pass pass) {
        this.cases = cases;
        this.model = model;
        this.replicates = pass.replicates();
        this.keptCases = new KeptCases(formula);
        this.kept = pass.keepWeights(work, KeptCases.bytesPerRow(formula));
    }

    @Override
    public void read(int rows, int domains) {
        domainCount = domains;
        domainOfRow.add(cases.domains(), rows);
        model.keep(rows, keptCases);
    }

    @Override
    public Map<Integer, DomainFit> fit(List<Frame> frames, Selector selector, Execution execution) {
        KeptCodes.Runs runs = domainOfRow.group(keptCases.sorted(domainOfRow.present()), domainCount);
        Weighting all = new Weighting(kept, runs.rows(), replicates);
        Runnable checkpoint = new Checkpoint(execution);
        Map<Integer, DomainFit> fits = new HashMap<>();
        List<Solution> solved = new ArrayList<>();
        for (Frame frame : frames) {
            int from = runs.start(frame.domain());
            int[] own = Arrays.copyOfRange(runs.rows(), from, runs.start(frame.domain() + 1));
            ModelRows rows = keptCases.rows(frame.all(), own, from, execution, checkpoint);
            Layout layout = selector.select(frame, rows.crossProducts(rows.own(all.full())));
            if (layout.size() < frame.all().size()) {
                rows = keptCases.rows(layout, own, from, execution, checkpoint);
            }
            Solution solution = model.solve(frame, rows, all);
            fits.put(frame.domain(), solution.fit());
            if (!solution.fit().hasFailed(0)) {
                solved.add(solution);
            }
        }
        if (!solved.isEmpty()) {
            kept.visitTogether(
                    runs.rows(),
                    DotProducts.LEFT,
                    execution,
                    (weights, first) -> solved.forEach(solution -> solution.visit(first, weights)));
        }
        return fits;
    }
}
