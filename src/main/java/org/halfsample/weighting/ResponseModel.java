package org.halfsample.weighting;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.halfsample.design.Distance;
import org.halfsample.design.step.Link;
import org.halfsample.design.step.Margin;
import org.halfsample.design.step.PropensityShape;
import org.halfsample.design.step.SparseRows;
import org.halfsample.table.InputException;
import org.halfsample.weighting.Nonresponse.Status;
import org.halfsample.weighting.solver.Derivatives;
import org.halfsample.weighting.solver.Profiles;
import org.halfsample.weighting.solver.Solver;

/**
 * A weighted logistic model of an event among some of the rows. Its score equations Σ w p x = Σ w y x are those of
 * calibration with the factor 2p, which is the logit distance between 0 and 2, so the same solver finds them. A level
 * in which the event is certain then simply gets a probability of 1.
 */
final class ResponseModel {
    private static final Link TWICE = new Link(Distance.LOGIT, 0, 2);
    private static final int MOST_ITERATIONS = 100;
    private static final double TOLERANCE = 1e-9;
    // Below this probability, nobody stands for a row.
    private static final double HOPELESS = 1e-6;

    private final Profiles profiles;
    private final List<Margin> terms;
    private final boolean[] counts;
    private final boolean[] event;
    private final String successes;

    /** The coefficients, each row's logit, and the iterations that they took. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record Fit(double[] coefficients, double[] logits, int iterations) {}

    private ResponseModel(
            Profiles profiles, List<Margin> terms, Status[] statuses, Set<Status> among, Set<Status> events) {
        this.profiles = profiles;
        this.terms = terms;
        this.counts = new boolean[statuses.length];
        this.event = new boolean[statuses.length];
        for (int j = 0; j < statuses.length; j++) {
            counts[j] = among.contains(statuses[j]);
            event[j] = events.contains(statuses[j]);
        }
        this.successes = events.size() == 1 ? "respondent" : "unit of known eligibility";
    }

    /** That of response among the units that are known to be eligible. */
    static ResponseModel ofResponse(Profiles profiles, List<Margin> terms, Status[] statuses) {
        return new ResponseModel(
                profiles,
                terms,
                statuses,
                EnumSet.of(Status.RESPONDENT, Status.NONRESPONDENT),
                EnumSet.of(Status.RESPONDENT));
    }

    /** That of known eligibility among all units. */
    static ResponseModel ofEligibility(Profiles profiles, List<Margin> terms, Status[] statuses) {
        return new ResponseModel(
                profiles,
                terms,
                statuses,
                EnumSet.allOf(Status.class),
                EnumSet.complementOf(EnumSet.of(Status.UNKNOWN)));
    }

    /** Fits one set of weights, from some coefficients. */
    Fit fit(double[] all, int set, double[] start, Runnable checkpoint) {
        double[] weights = new double[all.length];
        double[] twice = new double[all.length];
        for (int j = 0; j < all.length; j++) {
            weights[j] = counts[j] ? all[j] : 0;
            twice[j] = event[j] ? 2 * all[j] : 0;
        }
        double[] wanted = profiles.totals(twice);
        requireEvents(profiles.magnitudes(weights), wanted, set);
        Solver solver = new Solver(
                profiles,
                TWICE,
                weights,
                wanted,
                Arrays.stream(start).map(beta -> beta / 2).toArray());
        solver.solve(false, MOST_ITERATIONS, TOLERANCE, checkpoint);
        boolean hopeless =
                IntStream.range(0, all.length).anyMatch(j -> weights[j] != 0 && solver.factors()[j] < 2 * HOPELESS);
        if (hopeless || !(solver.miss() <= TOLERANCE)) {
            throw new InputException(
                    "The model of response cannot be fitted" + Fitting.in(set)
                            + (hopeless
                                    ? ": some rows are unlike any " + successes + ", so their propensity is 0."
                                    : "."),
                    "Use fewer predictors, or put extreme values into classes."
                            + (set == 0
                                    ? ""
                                    : " Fay's method keeps every PSU in every replicate, with a positive weight."));
        }
        double[] coefficients =
                Arrays.stream(solver.coefficients()).map(half -> 2 * half).toArray();
        return new Fit(coefficients, profiles.predictors(coefficients), solver.iterations());
    }

    private void requireEvents(double[] magnitudes, double[] wanted, int set) {
        int k = 0;
        for (Margin term : terms) {
            for (int level = 0; level < term.classes().size(); level++, k++) {
                if (term.of() == null && magnitudes[k] != 0 && wanted[k] <= 0) {
                    throw new InputException(
                            "There is no " + successes + " with a positive weight in "
                                    + term.classes().describe(level) + Fitting.in(set) + ".",
                            set == 0
                                    ? "Merge that level with a similar one."
                                    : "Merge that level with a similar one, or use Fay's method, which keeps every PSU"
                                            + " in every replicate.");
                }
            }
        }
    }

    /** Passes on what a weight of 1 in a row adds to the score equations. */
    void score(int row, Fit fit, SparseRows.Entries equations) {
        if (counts[row]) {
            double logit = fit.logits()[row];
            double residual = event[row] ? 1 / PropensityShape.inverse(-logit) : -1 / PropensityShape.inverse(logit);
            profiles.forEach(row, (k, x) -> equations.add(k, residual * x));
        }
    }

    /** Passes on their derivatives. */
    void derivatives(double[] weights, Fit fit, Derivatives sums) {
        double[] slopes = new double[weights.length];
        for (int j = 0; j < slopes.length; j++) {
            double logit = fit.logits()[j];
            slopes[j] =
                    counts[j] ? -weights[j] / (PropensityShape.inverse(logit) * PropensityShape.inverse(-logit)) : 0;
        }
        profiles.forEachProduct(slopes, sums);
    }
}
