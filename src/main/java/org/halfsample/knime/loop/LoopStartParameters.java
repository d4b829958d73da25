package org.halfsample.knime.loop;

import org.halfsample.knime.DesignedDataParameters;
import org.halfsample.replicate.ReplicateWeight;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The settings and dialog of Replicate Loop Start. */
@LoadDefaultsForAbsentFields
final class LoopStartParameters extends DesignedDataParameters {
    @Widget(
            title = "Weight name",
            description = "The name of the appended column, which the nodes in the loop must use as their weight.")
    @TextInputWidget(placeholder = "For example: replicate_weight")
    @Persist(configKey = "weightName")
    String weightName = "replicate_weight";

    @Widget(title = "Drop rows outside the replicate", description = """
            For nodes that take no weights: leaves out the rows whose weight is 0. That is valid for means, shares \
            and models if all weights are equal and a replicate only drops rows, as BRR on pairs and JK1 do; the \
            node warns otherwise. Counts and totals always need the weight.""")
    @Persist(configKey = "dropRows")
    boolean dropRows;

    /** The engine's settings. KNIME drops the spaces around a column's name, so the engine must not see them. */
    ReplicateWeight weight() {
        return ReplicateWeight.named(weightName.strip()).withDroppedRows(dropRows);
    }
}
