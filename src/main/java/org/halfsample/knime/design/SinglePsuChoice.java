package org.halfsample.knime.design;

import org.halfsample.design.SinglePsu;
import org.knime.node.parameters.widget.choices.Label;

/** What becomes of a stratum with one PSU, as the dialog offers it. */
enum SinglePsuChoice {
    @Label(value = "Report an error", description = "The node fails, and lists such strata.")
    STOP(SinglePsu.STOP),
    @Label(
            value = "Collapse them in pairs",
            description = "Join them in pairs, with a triple where their count is odd. This overstates the variance.")
    COLLAPSE(SinglePsu.COLLAPSE),
    @Label(
            value = "Treat them as certainty strata",
            description = "The PSU was certain to be drawn and adds no variance, not even from within.")
    CERTAINTY(SinglePsu.CERTAINTY),
    @Label(
            value = "Split them by second-stage units",
            description = "The PSU was certain to be drawn, and its second-stage units serve as PSUs.")
    SPLIT(SinglePsu.SPLIT),
    @Label(value = "Centre them on the overall mean", description = """
            The PSU's total is compared with the mean of all PSU totals, as by "adjust" in R and "centered" in \
            Stata. This tends to overstate the variance. Of the replicates, only JKn can do it.""")
    CENTER(SinglePsu.CENTER),
    @Label(
            value = "Give them the average variance",
            description =
                    "Each gets the mean variance of the other strata, as by \"average\" in R and \"scaled\" in Stata.")
    AVERAGE(SinglePsu.AVERAGE);

    final SinglePsu treatment;

    SinglePsuChoice(SinglePsu treatment) {
        this.treatment = treatment;
    }
}
