package org.halfsample.knime.supplied;

import org.halfsample.design.Preset;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.widget.choices.Label;

/** The producers' presets, as the dialog offers them. */
enum PresetChoice {
    @Label(value = "None: another survey", description = "State the method below.")
    NONE(null),
    @Label(value = "ACS", description = "American Community Survey PUMS: 80 successive differences.")
    ACS(Preset.ACS),
    @Label(
            value = "CPS ASEC",
            description = "The Current Population Survey's annual supplement: 160 successive differences.")
    CPS_ASEC(Preset.CPS_ASEC),
    @Label(value = "PISA", description = "80 of Fay's half-samples with a coefficient of 0.5.")
    PISA(Preset.PISA),
    @Label(
            value = "TIMSS",
            description = "The paired jackknife, in one direction or both according to the number of columns.")
    TIMSS(Preset.TIMSS),
    @Label(
            value = "RECS",
            description = "Residential Energy Consumption Survey: the number of columns tells the editions apart.")
    RECS(Preset.RECS);

    final @Nullable Preset preset;

    PresetChoice(@Nullable Preset preset) {
        this.preset = preset;
    }
}
