package org.halfsample.model;

import java.util.List;
import java.util.Map;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.jspecify.annotations.Nullable;

/**
 * What a regression finds in one imputation.
 *
 * @param coefficients the coefficients
 * @param centred the same for numbers that are measured from a typical value, where an interaction makes them differ
 * @param fit the multiple correlation and its squares
 * @param tests the tests of each domain, under their keys
 * @param others the rows with each value of the response other than the event
 * @param failure why the only model could not be fitted, which counts once all choices are settled
 */
record RegressionFigures(
        List<Figure> coefficients,
        List<Figure> centred,
        List<Figure> fit,
        Map<List<Label>, Test> tests,
        Map<Label, Long> others,
        @Nullable InputException failure) {
    /**
     * A {@link Hypothesis} in a domain.
     *
     * @param words what is tested
     * @param coefficients the keys of its coefficients
     * @param overall whether the centred coefficients give the same test
     * @param nearlyCollinear whether the model needed a {@link Basis} of its own
     */
    record Test(String words, List<List<Label>> coefficients, boolean overall, boolean nearlyCollinear) {}
}
