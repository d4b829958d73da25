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
    @Label(value = "AHS", description = "American Housing Survey: 160 successive differences.")
    AHS(Preset.AHS),
    @Label(value = "ATUS", description = "American Time Use Survey: 160 successive differences.")
    ATUS(Preset.ATUS),
    @Label(value = "CE", description = "Consumer Expenditure Surveys: 44 half-samples, in which a missing weight is 0.")
    CE(Preset.CE),
    @Label(value = "CHIS", description = "California Health Interview Survey: a paired jackknife of 80.")
    CHIS(Preset.CHIS),
    @Label(
            value = "CPS ASEC",
            description = "The Current Population Survey's annual supplement: 160 successive differences.")
    CPS_ASEC(Preset.CPS_ASEC),
    @Label(value = "HINTS", description = "Health Information National Trends Survey: a jackknife of 50.")
    HINTS(Preset.HINTS),
    @Label(
            value = "MEPS",
            description = "Medical Expenditure Panel Survey: 128 flags of 0 and 1, which double the weight.")
    MEPS(Preset.MEPS),
    @Label(
            value = "NHTS",
            description = "National Household Travel Survey: the number of columns tells the editions apart.")
    NHTS(Preset.NHTS),
    @Label(
            value = "PIAAC",
            description = "Each country in CNTRYID is an independent sample, with the method that VEMETHODN states.")
    PIAAC(Preset.PIAAC),
    @Label(value = "PIRLS", description = "The paired jackknife, as in TIMSS.")
    PIRLS(Preset.PIRLS),
    @Label(value = "PISA", description = "80 of Fay's half-samples with a coefficient of 0.5.")
    PISA(Preset.PISA),
    @Label(
            value = "RECS",
            description = "Residential Energy Consumption Survey: the number of columns tells the editions apart.")
    RECS(Preset.RECS),
    @Label(
            value = "SCF",
            description =
                    "Survey of Consumer Finances: 999 bootstrap weights times their counts, centred on their mean.")
    SCF(Preset.SCF),
    @Label(value = "SIPP", description = "Survey of Income and Program Participation: 240 of Fay's half-samples.")
    SIPP(Preset.SIPP),
    @Label(value = "TALIS", description = "100 of Fay's half-samples with a coefficient of 0.5.")
    TALIS(Preset.TALIS),
    @Label(
            value = "TIMSS",
            description = "The paired jackknife, in one direction or both according to the number of columns.")
    TIMSS(Preset.TIMSS);

    final @Nullable Preset preset;

    PresetChoice(@Nullable Preset preset) {
        this.preset = preset;
    }
}
