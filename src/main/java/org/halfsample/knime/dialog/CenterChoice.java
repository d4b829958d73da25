package org.halfsample.knime.dialog;

import org.halfsample.design.Center;
import org.knime.node.parameters.widget.choices.Label;

/** The centring of a variance, as the dialogs offer it. */
public enum CenterChoice {
    @Label(value = "Full sample", description = "The full-sample estimate, as in McCarthy's papers and in SAS.")
    FULL(Center.FULL),
    @Label(value = "Replicate mean", description = "The mean of the replicate estimates, the default of R and Stata.")
    MEAN(Center.MEAN);

    private final Center center;

    CenterChoice(Center center) {
        this.center = center;
    }

    /** The engine's name for it. */
    public Center center() {
        return center;
    }
}
