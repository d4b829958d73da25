package org.halfsample.cli;

import java.util.ArrayList;
import java.util.List;
import org.halfsample.weighting.Adjustment;
import org.halfsample.weighting.Nonresponse;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code nonresponse}. */
@Command(
        description = "Move the weight of nonrespondents to the respondents of their class, or by propensity.",
        footer = {
            "",
            "Example:",
            "  halfsample nonresponse sample.csv --design design.json --respondent responded \\",
            "      --classes region,age_group -o adjusted.json"
        })
final class NonresponseCommand extends AdjustmentTask {
    @Option(names = "--respondent", required = true, paramLabel = "COLUMN", description = "The response codes.")
    private String column;

    @Option(
            names = "--classes",
            split = ",",
            paramLabel = "COLUMN",
            description = "The weighting classes. Default: one class.")
    private @Nullable List<String> classes;

    @Option(
            names = "--respondent-codes",
            split = ",",
            paramLabel = "CODE",
            description = "Default: " + Nonresponse.DEFAULT_RESPONDENT_CODE + " or true.")
    private @Nullable List<String> respondents;

    @Option(
            names = "--nonrespondent-codes",
            split = ",",
            paramLabel = "CODE",
            description = "Default: " + Nonresponse.DEFAULT_NONRESPONDENT_CODE + " or false.")
    private @Nullable List<String> nonrespondents;

    @Option(
            names = "--ineligible-codes",
            split = ",",
            paramLabel = "CODE",
            description = "Units outside the population. They get the weight 0.")
    private @Nullable List<String> ineligible;

    @Option(names = "--keep-ineligible", description = "Let them keep their weights.")
    private boolean keepIneligible;

    @Option(
            names = "--unknown-codes",
            split = ",",
            paramLabel = "CODE",
            description = "Units of unknown eligibility. Their weight goes to all the others first.")
    private List<String> unknown = new ArrayList<>();

    @Option(
            names = "--predictors",
            split = ",",
            paramLabel = "COLUMN",
            description = "Divide by the propensity of a logistic model on these, in place of --classes.")
    private List<String> predictors = new ArrayList<>();

    @Option(
            names = "--categorical",
            split = ",",
            paramLabel = "COLUMN",
            description = "Predictors whose numbers are codes. Text is always categorical.")
    private List<String> categorical = new ArrayList<>();

    @Option(
            names = "--propensity-classes",
            paramLabel = "N",
            description = "Adjust within this many classes of the propensity, such as 5.")
    private int propensityClasses;

    @Mixin
    MergingOptions merging;

    NonresponseCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Adjustment adjustment(boolean everyReplicate) {
        Nonresponse adjustment = Nonresponse.of(column)
                .withIneligibleKept(keepIneligible)
                .withUnknownCodes(unknown)
                .withPredictors(predictors)
                .withCategoricalPredictors(categorical)
                .withPropensityClasses(propensityClasses)
                .withMerging(merging.rule())
                .withEveryReplicate(everyReplicate);
        adjustment = ifGiven(adjustment, classes, Nonresponse::withClasses);
        adjustment = ifGiven(adjustment, respondents, Nonresponse::withRespondentCodes);
        adjustment = ifGiven(adjustment, nonrespondents, Nonresponse::withNonrespondentCodes);
        return ifGiven(adjustment, ineligible, Nonresponse::withIneligibleCodes);
    }
}
