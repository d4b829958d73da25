package org.halfsample.analysis;

import java.util.List;
import org.halfsample.design.SurveyDesign;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Outcome;
import org.halfsample.table.Schema;

/**
 * Statistics of survey data with design-based standard errors. An analysis is an immutable value that can be applied to
 * any number of tables, from any number of threads. Several can read their data together in a {@link SharedPass}.
 *
 * @param <R> the results
 */
public interface Analysis<R> {
    /**
     * Analyses some data, on all cores.
     *
     * @param data the rows, which may be any subset of those that the design was made from
     * @param design a design with replicates
     * @return the results, with the warnings that their reader should see
     * @throws InputException if the settings, the data and the design do not fit together, or the statistic cannot be
     *     computed
     */
    default Outcome<R> applyTo(DataSource data, SurveyDesign design) {
        return applyTo(data, design, Execution.DEFAULT);
    }

    /**
     * Analyses some data, with progress and cancellation.
     *
     * @param data the rows, which may be any subset of those that the design was made from
     * @param design a design with replicates
     * @param execution takes the progress, can cancel, and limits the threads
     * @return the results, with the warnings that their reader should see
     * @throws InputException if the settings, the data and the design do not fit together, or the statistic cannot be
     *     computed
     * @throws java.util.concurrent.CancellationException if the execution is cancelled
     */
    default Outcome<R> applyTo(DataSource data, SurveyDesign design, Execution execution) {
        return SharedPass.of(List.of(this)).applyTo(data, design, execution).of(this);
    }

    /** Checks the settings against the data's columns, and states the statistic to the runner. */
    @Internal
    Plan<?, R> plan(Schema data);

    /** The same for an analysis that must look at the values of columns whose types are not declared. */
    @Internal
    default Plan<?, R> plan(DataSource data, Execution execution) {
        return plan(data.schema());
    }
}
