package org.halfsample.analysis;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.halfsample.table.Internal;

/**
 * All that the runner needs to know of an analysis.
 *
 * @param <F> what the analysis finds in one imputation; it must not hold on to its pass
 * @param <R> its results
 * @param scope its groups, confidence level and imputations
 * @param start asks a pass for the columns and sums that the statistic needs
 * @param report makes the results of what was found in each imputation, or in the only one
 * @param reporting the share of the progress that the report takes
 * @param again tells after the last imputation whether to start afresh, because the data overturned a choice
 */
@Internal
public record Plan<F, R>(
        Scope scope,
        Function<Pass, Accumulator<F>> start,
        BiFunction<List<F>, Report, R> report,
        double reporting,
        BooleanSupplier again) {
    /** A plan that reads each imputation once. */
    public Plan(
            Scope scope,
            Function<Pass, Accumulator<F>> start,
            BiFunction<List<F>, Report, R> report,
            double reporting) {
        this(scope, start, report, reporting, () -> false);
    }

    /** A plan whose report takes no time to speak of. */
    public Plan(Scope scope, Function<Pass, Accumulator<F>> start, BiFunction<List<F>, Report, R> report) {
        this(scope, start, report, 0);
    }

    /** The same plan, whose findings and warnings are discarded and made afresh for as long as a test says so. */
    public Plan<F, R> repeatedWhile(BooleanSupplier test) {
        return new Plan<>(scope, start, report, reporting, test);
    }
}
