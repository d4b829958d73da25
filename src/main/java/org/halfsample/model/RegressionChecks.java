package org.halfsample.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.halfsample.model.risk.FollowUp;
import org.halfsample.table.InputException;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;

/** Refuses the settings of a regression that contradict each other or the data's columns. */
final class RegressionChecks {
    private static final String CHOOSE = "Remove it, or choose that model " + Setting.FAMILY.hint() + ".";

    private RegressionChecks() {}

    /** Checks the settings, and gives the columns of one imputation. */
    static Schema of(RegressionSpec spec, Schema data) {
        Schema one = spec.oneImputation(data);
        checkFamily(spec);
        checkSurvival(spec);
        checkRoles(spec);
        spec.hazardStrata().forEach(one::indexOf);
        one.indexOf(spec.response());
        if (spec.event() == null && spec.family().range != Family.Range.LEVELS) {
            one.requireNumbers(spec.response());
        }
        spec.furtherColumns().forEach(one::requireNumbers);
        List<String> factors = spec.formula(one, Map.of()).factors();
        for (String name : factors) {
            refuseIf(
                    spec.curves().containsKey(name),
                    "Column '" + name + "' is categorical, so it can have no spline or polynomial.",
                    "Remove the curve, or use a column of numbers.");
            refuseIf(
                    !spec.margins().getOrDefault(name, List.of()).isEmpty(),
                    "Column '" + name + "' is categorical, so its margins are those of all its levels.",
                    "Leave out the values " + Setting.MARGINS.hint() + ".");
        }
        return one;
    }

    private static void checkFamily(RegressionSpec spec) {
        Family family = spec.family();
        boolean counted = spec.column(RegressionSpec.TRIALS) != null;
        refuseIf(
                spec.event() != null && family.range != Family.Range.SHARE,
                "An event applies only to a logistic, probit, prevalence or Cox model.",
                "Remove it, or choose such a model " + Setting.FAMILY.hint() + ".");
        refuseIf(
                spec.column(RegressionSpec.EXPOSURE) != null && family != Family.POISSON,
                "An exposure applies only to a Poisson model.",
                CHOOSE);
        refuseIf(
                counted && family != Family.LOGISTIC && family != Family.PROBIT,
                "A column of trials applies only to a logistic or probit model.",
                CHOOSE);
        refuseIf(
                counted && spec.event() != null,
                "With trials the response is a count of successes, and has no event.",
                "Remove the trials or the event " + Setting.EVENT.hint() + ".");
        refuseIf(
                !spec.order().isEmpty() && family != Family.ORDINAL,
                "An order of levels applies only to an ordinal model.",
                CHOOSE);
        refuseIf(
                spec.column(RegressionSpec.OFFSET) != null && family == Family.MULTINOMIAL,
                "A multinomial model cannot have an offset.",
                "Remove it, or make the column a predictor.");
    }

    private static void checkSurvival(RegressionSpec spec) {
        String time = spec.column(RegressionSpec.TIME);
        String entry = spec.column(RegressionSpec.ENTRY);
        if (spec.family() != Family.COX) {
            refuseIf(time != null || entry != null, "A time or an entry applies only to a Cox model.", CHOOSE);
            refuseIf(!spec.hazardStrata().isEmpty(), "Stratifying the hazard applies only to a Cox model.", CHOOSE);
            refuseIf(
                    spec.options().get(RegressionSpec.TIES) == Ties.EFRON,
                    "A rule for ties applies only to a Cox model.",
                    CHOOSE);
            return;
        }
        refuseIf(
                time == null,
                "A Cox model needs the time at which each row's follow-up ends.",
                "Name that column " + Setting.TIME.hint() + ". The response says whether it ends in the event.");
        FollowUp.checkRoles(Objects.requireNonNull(time), entry, spec.response());
        refuseIf(
                spec.predictors().contains(time) || spec.hazardStrata().contains(time),
                "Column '" + time + "' is the time, so it can be neither a predictor nor a stratum.",
                "Use only what was known when follow-up began.");
        refuseIf(
                spec.predictors().isEmpty(),
                "A Cox model needs a predictor.",
                "Add one. To describe survival without any, use a Kaplan-Meier curve.");
        refuseIf(
                !spec.margins().isEmpty(),
                "A Cox model has no predictive margins, since it leaves the baseline hazard open.",
                "Remove them " + Setting.MARGINS.hint() + ", and read the hazard ratios.");
    }

    private static void checkRoles(RegressionSpec spec) {
        List<String> predictors = spec.predictors();
        refuseIf(
                predictors.contains(spec.response()),
                "Column '" + spec.response() + "' is both the response and a predictor.",
                "Remove it from the predictors.");
        refuseIf(
                !spec.hasIntercept() && spec.family().absorbsIntercept(),
                "The " + spec.family().words() + " model has no intercept that could be left out.",
                "Leave that option as it was " + Setting.INTERCEPT.hint() + ".");
        refuseIf(
                !spec.hasIntercept() && predictors.isEmpty(),
                "The model has neither an intercept nor a predictor.",
                "Add a predictor, or keep the intercept " + Setting.INTERCEPT.hint() + ".");
        spec.references().forEach((name, level) -> {
            boolean ofResponse = name.equals(spec.response())
                    && (spec.family() == Family.MULTINOMIAL || (spec.family() == Family.ORDINAL && level.isMissing()));
            refuseIf(
                    !predictors.contains(name) && !ofResponse,
                    "Column '" + name + "' is said to be categorical, but it is no predictor.",
                    "Add it to the predictors, or remove it.");
        });
        for (String name : spec.margins().keySet()) {
            refuseIf(
                    !predictors.contains(name),
                    "Margins are wanted of '" + name + "', but it is no predictor.",
                    "Add it to the predictors, or choose one of them " + Setting.MARGINS.hint() + ".");
        }
    }

    private static void refuseIf(boolean condition, String problem, String remedy) {
        if (condition) {
            throw new InputException(problem, remedy);
        }
    }
}
