package org.halfsample.knime.dialog;

import org.halfsample.weighting.Adjustment;
import org.knime.node.parameters.widget.choices.Label;

/** Lemeshow's two ways to carry an adjustment into the replicates, as the dialogs offer them. */
public enum ReplicateTreatment {
    @Label(
            value = "Adjust each",
            description =
                    "Repeats the adjustment in every replicate, or linearises it, so that standard errors reflect it.")
    ADJUST_EACH,
    @Label(
            value = "Reuse factors",
            description =
                    "Treats the full sample's factors as constants. This can overstate a variance many times over.")
    REUSE_FACTORS;

    /** The engine's default. */
    public static final ReplicateTreatment DEFAULT = Adjustment.DEFAULT_EVERY_REPLICATE ? ADJUST_EACH : REUSE_FACTORS;
}
