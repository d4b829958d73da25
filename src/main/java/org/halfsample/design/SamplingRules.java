package org.halfsample.design;

import org.halfsample.table.InputException;
import org.halfsample.table.Setting;

/** Refuses sampling options that contradict each other or would have no effect. */
final class SamplingRules {
    static final String SINGLE_PSU = Setting.SINGLE_PSU.hint();

    private SamplingRules() {}

    static void check(Sampling spec) {
        refuseIf(
                spec.strata().contains(spec.weight) || spec.psu().contains(spec.weight),
                "Column '" + spec.weight + "' is both the weight and the stratum or PSU.",
                "Choose a column of its own for each.");
        refuseIf(
                !spec.psu().isEmpty() && spec.id() != null,
                "The design has both a PSU column and an id column.",
                "An id is for samples in which each row is its own PSU. Remove one of the two.");
        refuseIf(
                spec.zones() && (spec.strata().isEmpty() || spec.psu().size() != 1),
                "Jackknife zones need a zone column and an indicator column.",
                "Choose the zone as the strata and the indicator as the PSU.");
        refuseIf(
                spec.secondStageFpc() != null
                        && (spec.secondStage() == null || spec.psu().isEmpty()),
                "The correction of a second stage needs the columns of PSUs and of second-stage units.",
                "Choose both " + Setting.SECOND_STAGE.hint() + ", or remove the correction.");
        checkSinglePsu(spec);
    }

    private static void checkSinglePsu(Sampling spec) {
        refuseIf(
                spec.singlePsu() == SinglePsu.SPLIT && spec.secondStage() == null,
                "A PSU cannot be split without its second-stage units.",
                "Choose their column " + Setting.SECOND_STAGE.hint() + ".");
        refuseIf(
                spec.secondStage() != null
                        && spec.singlePsu() != SinglePsu.SPLIT
                        && spec.certainty() == null
                        && spec.fpc() == null
                        && spec.secondStageFpc() == null,
                "There is a second-stage column, but nothing says which PSUs to split.",
                "Split the strata with one PSU " + SINGLE_PSU + ", or mark the certainty strata "
                        + Setting.CERTAINTY.hint() + ". For the variance of two stages, give the finite population"
                        + " correction of each " + Setting.SECOND_STAGE_FPC.hint() + ".");
        refuseIf(
                (spec.collapseBy() != null || spec.collapseWithin() != null) && spec.singlePsu() != SinglePsu.COLLAPSE,
                "There is a column for collapsing strata, but strata are not collapsed.",
                "Collapse the strata with one PSU " + SINGLE_PSU + ", or remove the column.");
    }

    private static void refuseIf(boolean wrong, String problem, String remedy) {
        if (wrong) {
            throw new InputException(problem, remedy);
        }
    }
}
