package org.halfsample.model;

import java.util.List;
import java.util.Map;
import org.halfsample.model.fit.Findings;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.jspecify.annotations.Nullable;

/**
 * What a regression finds in one imputation.
 *
 * @param findings its statistics and tests
 * @param groups the domains that could be fitted
 * @param others the rows with each value of the response other than the event
 * @param failure why the only model could not be fitted, which counts once all choices are settled
 */
record RegressionFigures(
        Findings findings,
        List<FittedModel.Group> groups,
        Map<Label, Long> others,
        @Nullable InputException failure) {
    /** What a scan gives that only prepares for the next. */
    static RegressionFigures none() {
        return new RegressionFigures(new Findings(), List.of(), Map.of(), null);
    }

    /** One kind of figures, with the imputations combined. */
    static List<Pooled> pooled(List<RegressionFigures> passes, Findings.Part part, Variance variance) {
        return Pooled.of(
                passes.stream().map(pass -> pass.findings.figures(part)).toList(), variance);
    }
}
