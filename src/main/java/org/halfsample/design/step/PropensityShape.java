package org.halfsample.design.step;

import java.util.List;
import org.halfsample.table.Internal;

/**
 * How the factors of a response propensity follow from a set's numbers. Those are the coefficients of the model of
 * response, then any of the model of known eligibility, then the bounds between any classes of propensity on the logit
 * scale, and last each class's factor.
 *
 * @param codes the response column and its codes
 * @param roles what becomes of the rows with each code
 * @param terms the intercept and the predictors: a numeric one as a total, a categorical one as counts
 * @param centres what is subtracted from each term's values
 * @param eligibility whether there is a model of known eligibility
 * @param classes the number of classes of propensity; 0 if the propensity is used directly
 */
@Internal
public record PropensityShape(
        Classes codes, List<Role> roles, List<Margin> terms, List<Double> centres, boolean eligibility, int classes) {
    /** What becomes of a row. */
    public enum Role {
        /** It takes over the weight of others. */
        RESPONDENT,
        /** It is ineligible and keeps its weight, with its share of that of the units of unknown eligibility. */
        KEPT,
        /** It gets no weight. */
        DROPPED
    }

    public PropensityShape {
        roles = List.copyOf(roles);
        terms = List.copyOf(terms);
        centres = List.copyOf(centres);
    }

    /** The number of coefficients of one model. */
    public int width() {
        return terms.stream().mapToInt(term -> term.classes().size()).sum();
    }

    /** The number of coefficients of all models. */
    public int coefficients() {
        return (eligibility ? 2 : 1) * width();
    }

    /** The number of a set's numbers. */
    public int size() {
        return coefficients() + Math.max(0, 2 * classes - 1);
    }

    /** The class of a logit, given so many classes and the position of the bounds among a set's numbers. */
    public static int classOf(double logit, double[] numbers, int first, int classes) {
        int found = 0;
        while (found < classes - 1 && logit > numbers[first + found]) {
            found++;
        }
        return found;
    }

    /** One over the probability with this logit. */
    public static double inverse(double logit) {
        return 1 + Math.exp(-logit);
    }
}
