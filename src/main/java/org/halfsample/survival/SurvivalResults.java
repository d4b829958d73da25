package org.halfsample.survival;

import org.halfsample.replicate.AnalysisResults;
import org.halfsample.table.Table;

/** The results of a {@link KaplanMeier}. */
public final class SurvivalResults {
    private final AnalysisResults curves;
    private final Table medians;
    private final Table tests;

    SurvivalResults(AnalysisResults curves, Table medians, Table tests) {
        this.curves = curves;
        this.medians = medians;
        this.tests = tests;
    }

    /**
     * The curves. Their intervals are made on the scale of log(-log S), and so stay between 0 and 1.
     *
     * @return the share that survives each time, with the rows at risk then and the events so far
     */
    public AnalysisResults curves() {
        return curves;
    }

    /**
     * The medians, or other quantiles of the time. Their intervals and standard errors are Woodruff's.
     *
     * @return the first time by which each share has had the event; missing if follow-up ends before that
     */
    public Table medians() {
        return medians;
    }

    /**
     * The log-rank tests. Each is the adjusted Wald test that every group has as many events, by weight, as it would
     * under a common hazard.
     *
     * @return a test of the last grouping column within each group of the others; no rows without groups
     */
    public Table tests() {
        return tests;
    }
}
