package org.halfsample.knime.append;

import org.halfsample.knime.DesignedDataParameters;
import org.halfsample.knime.dialog.WeightsOrMultipliers;
import org.halfsample.replicate.WeightExport;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The settings and dialog of Append Replicate Weights. */
@LoadDefaultsForAbsentFields
final class AppendWeightsParameters extends DesignedDataParameters {
    @Widget(title = "Prefix", description = "The replicate columns are named by this text and 1, 2 and so on.")
    @TextInputWidget(placeholder = "For example: rep")
    @Persist(configKey = "prefix")
    String prefix = "rep";

    @Widget(
            title = "Full weight name",
            description = "The name of the column with the full-sample weight after all adjustments.")
    @TextInputWidget(placeholder = "For example: final_weight")
    @Persist(configKey = "fullWeightName")
    String fullWeightName = WeightExport.DEFAULT_FULL_WEIGHT_NAME;

    @Widget(title = "Columns hold", description = "What is written for each replicate.")
    @ValueSwitchWidget
    @Persist(configKey = "content")
    WeightsOrMultipliers content = WeightsOrMultipliers.WEIGHTS;

    /** The engine's settings. KNIME drops the spaces around a column's name, so the engine must not see them. */
    WeightExport export() {
        return WeightExport.of(prefix.stripLeading())
                .withFullWeightName(fullWeightName.strip())
                .withMultipliers(content == WeightsOrMultipliers.MULTIPLIERS);
    }
}
