package org.halfsample.design;

/** What becomes of a stratum with one PSU, whose variance cannot be estimated as it stands. */
public enum SinglePsu {
    /** Stop, and list such strata. */
    STOP,
    /** Join them in pairs, with a triple where the count is odd. This overstates the variance. */
    COLLAPSE,
    /** The PSU was certain to be drawn and adds no variance. This leaves out the variance within it. */
    CERTAINTY,
    /** The PSU was certain to be drawn, and its second-stage units serve as PSUs. */
    SPLIT,
    /** The PSU's total is compared with the mean of all PSU totals. This tends to overstate the variance. */
    CENTER,
    /** The stratum is given the mean variance of the others. */
    AVERAGE
}
