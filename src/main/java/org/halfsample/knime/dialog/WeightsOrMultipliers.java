package org.halfsample.knime.dialog;

import org.knime.node.parameters.widget.choices.Label;

/** What replicate columns hold, as the dialogs offer it. */
public enum WeightsOrMultipliers {
    @Label(value = "Weights", description = "Each column is a replicate's whole weight.")
    WEIGHTS,
    @Label(value = "Multipliers", description = "Each column is a factor on the full-sample weight.")
    MULTIPLIERS
}
