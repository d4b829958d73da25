package org.halfsample.analysis;

import java.util.ArrayList;
import java.util.List;
import org.halfsample.design.Fallback;
import org.halfsample.design.SurveyDesign;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Outcome;

/**
 * Several analyses that read their data together. Each gives the same results and warnings, to the last bit, as it
 * would alone. The data are read once; with imputations, once for each. A model that finds nearly collinear
 * predictors, or imputations that disagree on its terms, reads them again by itself. What any one analysis
 * refuses stops them all.
 *
 * <pre>{@code
 * SharedPass.Results results = SharedPass.of(List.of(means, model)).applyTo(data, design);
 * Table coefficients = results.of(model).value().coefficients();
 * }</pre>
 */
public final class SharedPass {
    private final List<Analysis<?>> analyses;

    private SharedPass(List<Analysis<?>> analyses) {
        this.analyses = analyses;
    }

    /**
     * Joins some analyses.
     *
     * @param analyses the analyses, whose groups, confidence levels and imputations may differ
     * @return their shared pass
     */
    public static SharedPass of(List<? extends Analysis<?>> analyses) {
        return new SharedPass(List.copyOf(analyses));
    }

    /**
     * Runs all the analyses, on all cores.
     *
     * @param data the rows, which may be any subset of those that the design was made from
     * @param design a design with replicates
     * @return the outcome of each
     * @throws InputException if any analysis refuses its settings or the data, or their sums do not fit in memory
     */
    public Results applyTo(DataSource data, SurveyDesign design) {
        return applyTo(data, design, Execution.DEFAULT);
    }

    /**
     * Runs all the analyses, with progress and cancellation.
     *
     * @param data the rows, which may be any subset of those that the design was made from
     * @param design a design with replicates
     * @param execution takes the progress, can cancel, and limits the threads
     * @return the outcome of each
     * @throws InputException if any analysis refuses its settings or the data, or their sums do not fit in memory
     * @throws java.util.concurrent.CancellationException if the execution is cancelled
     */
    public Results applyTo(DataSource data, SurveyDesign design, Execution execution) {
        if (analyses.size() > 1) {
            try {
                return new Results(analyses, Runner.of(data, design).run(analyses, execution));
            } catch (InputException e) {
                if (!e.isExcess() || !Fallback.appliesTo(design)) {
                    throw e;
                }
                // Each then runs alone, so that only those are linearised that would be on their own.
            }
        }
        List<Outcome<?>> outcomes = new ArrayList<>();
        for (Analysis<?> analysis : analyses) {
            Execution part = Runner.share(execution, outcomes.size(), analyses.size());
            outcomes.add(Fallback.run(design, own -> alone(analysis, data, own, part)));
        }
        return new Results(analyses, outcomes);
    }

    private static Outcome<Object> alone(
            Analysis<?> analysis, DataSource data, SurveyDesign design, Execution execution) {
        Outcome<?> outcome =
                Runner.of(data, design).run(List.of(analysis), execution).get(0);
        return new Outcome<>(outcome.value(), outcome.warnings());
    }

    /** The outcomes of a shared pass. */
    public static final class Results {
        private final List<Analysis<?>> analyses;
        private final List<Outcome<?>> outcomes;

        private Results(List<Analysis<?>> analyses, List<Outcome<?>> outcomes) {
            this.analyses = analyses;
            this.outcomes = outcomes;
        }

        /**
         * Picks out one analysis.
         *
         * @param <R> its results
         * @param analysis one of the very objects that shared the pass
         * @return its results and warnings
         * @throws IllegalArgumentException if it was not among them
         */
        @SuppressWarnings("unchecked") // Each outcome was made by the analysis at its position.
        public <R> Outcome<R> of(Analysis<R> analysis) {
            int position = analyses.indexOf(analysis);
            if (position < 0) {
                throw new IllegalArgumentException("That analysis was not part of the shared pass.");
            }
            return (Outcome<R>) outcomes.get(position);
        }
    }
}
