package org.halfsample.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.halfsample.model.fit.DomainFit;
import org.halfsample.model.terms.Frame;
import org.halfsample.model.terms.Regressor;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.jspecify.annotations.Nullable;

/** Names what went wrong with a domain's fit. */
final class Failures {
    private final RegressionSpec spec;
    private final Frame frame;
    private final DomainFit fit;
    private final String where;

    Failures(RegressionSpec spec, Frame frame, DomainFit fit) {
        this.spec = spec;
        this.frame = frame;
        this.fit = fit;
        this.where = spec.scope().where(frame.labels());
    }

    /** Why the full sample has no usable fit; null if it has one. */
    @Nullable
    InputException ofFullSample() {
        Regressor hole = fit.layout().hole();
        Regressor twin = frame.basis().hole(fit.layout());
        int unshared = frame.references().indexOf(Label.MISSING);
        if (unshared >= 0) {
            List<String> factors = frame.formula().factors();
            return new InputException(
                    "No level of '" + (unshared < factors.size() ? factors.get(unshared) : spec.response()) + "'"
                            + where + " is in every imputation.",
                    "Merge sparse categories, and code them alike in all imputations.");
        }
        if (hole != null) {
            return new InputException(
                    "The term " + frame.name(hole) + " is collinear with earlier ones" + where
                            + ", but its interaction is not.",
                    "Remove the term with its interactions.");
        }
        if (twin != null) {
            return new InputException(
                    "The term " + frame.name(twin) + " is collinear with earlier ones" + where
                            + ", and later ones nearly so.",
                    "Remove it, or centre the predictors.");
        }
        return spec.family() == Family.COX ? ofCox() : ofSolver();
    }

    private @Nullable InputException ofCox() {
        return switch (fit.state()) {
            case FITTED -> null;
            case CONSTANT_RESPONSE, EMPTY_OUTCOME ->
                new InputException(
                        "No row at risk has the event of '" + spec.response() + "'" + where + ".",
                        "Check its coding, or use a larger group.");
            case SEPARATED ->
                new InputException(
                        "The model does not converge" + where + ", because of separation: the hazard ratio of "
                                + frame.names(fit.diverging()) + " tends to 0 or to infinity.",
                        "Merge categories that have no event, or remove the predictor.");
            case UNCONVERGED ->
                new InputException(
                        "The model is singular or does not converge" + where + ".",
                        "Predictors must vary among the rows that are at risk together, so remove any that the strata"
                                + " of the hazard determine. Also look for extreme values and too few events.");
        };
    }

    private @Nullable InputException ofSolver() {
        return switch (fit.state()) {
            case FITTED -> null;
            case CONSTANT_RESPONSE ->
                new InputException(
                        "The response '" + spec.response() + "' never varies" + where + ".",
                        "Check its coding, or use a larger group.");
            case EMPTY_OUTCOME ->
                new InputException(
                        level(fit.emptyOutcome(0)) + " has no weight" + where + ".", "Merge it with another level.");
            case SEPARATED ->
                new InputException(
                        "The model does not converge" + where
                                + ", because of separation: the response is predicted perfectly by "
                                + frame.names(fit.diverging()) + ".",
                        "Merge sparse categories, or remove the predictor.");
            case UNCONVERGED ->
                new InputException(
                        "The model does not converge" + where + ".",
                        "Look for extreme values and negative weights, or use fewer predictors.");
        };
    }

    private String level(int position) {
        return "The level " + frame.outcome(position) + " of the response '" + spec.response() + "'";
    }

    /** A warning for each cause of failed replicates. */
    List<String> ofReplicates() {
        Map<Integer, List<Integer>> byCause = IntStream.rangeClosed(1, fit.replicates())
                .filter(fit::hasFailed)
                .boxed()
                .collect(Collectors.groupingBy(fit::emptyOutcome, TreeMap::new, Collectors.toList()));
        List<String> warnings = new ArrayList<>();
        byCause.forEach((outcome, failed) -> {
            String replicates = " in replicate" + (failed.size() > 1 ? "s " : " ") + Phrases.list(failed);
            String cause =
                    spec.family() == Family.GAMMA ? " is singular or does not converge" : " is singular or separated";
            warnings.add(
                    outcome < 0
                            ? "The model" + where + cause + replicates + "."
                            : level(outcome) + where + " has no weight" + replicates
                                    + ", so the model has no fit there.");
        });
        return warnings;
    }
}
