package org.halfsample.contingency;

import java.util.List;
import org.halfsample.replicate.inference.WaldTest;
import org.jspecify.annotations.Nullable;

/**
 * A test of independence. What does not apply is NaN.
 *
 * @param name the test
 * @param statistic its statistic
 * @param df1 the degrees of freedom of a χ² statistic, or of the numerator of an F
 * @param df2 those of the denominator
 * @param p the p-value
 */
record TestRow(String name, double statistic, double df1, double df2, double p) {
    static TestRow ofF(String name, double statistic, double df1, double df2) {
        return new TestRow(name, statistic, df1, df2, WaldTest.upperTail(statistic, df1, df2));
    }

    /** The figures, and these notes joined into one. */
    @Nullable
    Object[] values(List<String> notes) {
        return new @Nullable Object[] {name, statistic, df1, df2, p, notes.isEmpty() ? null : String.join("; ", notes)};
    }
}
