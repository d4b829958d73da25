package org.halfsample.weighting;

import org.halfsample.replicate.kernel.KeptWeights;
import org.halfsample.table.Execution;
import org.halfsample.weighting.solver.Profiles;

/** The sample as calibration sees it: profiles, and their weights in one set after another. */
interface CalibrationSample {
    /** Takes the current batch's cells, with -1 for rows that are not live. */
    void add(int rows, int[] cells);

    /** Ends the scan and gives the profiles. */
    Profiles profiles(int controls);

    /** The number of live rows of each profile. */
    double[] rows();

    /** The profiles' full-sample weights. */
    double[] full();

    /** Passes on the profiles' weights in each replicate, on several threads. */
    void forEachReplicate(Execution execution, KeptWeights.Visitor solver);

    /** Reports the full sample's factors. */
    void report(double[] factors);
}
