package org.halfsample.design.scheme;

import java.util.Collections;
import java.util.List;
import org.halfsample.design.Center;
import org.halfsample.design.Complements;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;

/**
 * How replicate estimates become a variance: V = Σ c_r (θ_r - θ)².
 *
 * @param coefficients c_r for replicates 1 to R
 * @param center what θ is
 * @param complements whether the second half of the replicates are the first half's complements
 * @param degreesOfFreedom the degrees of freedom of intervals and tests
 */
@Internal
public record VarianceRule(List<Double> coefficients, Center center, Complements complements, double degreesOfFreedom) {
    /** Checks the numbers. */
    public VarianceRule {
        coefficients = List.copyOf(coefficients);
        if (!coefficients.stream().allMatch(c -> c >= 0 && c < Double.POSITIVE_INFINITY)
                || coefficients.stream().noneMatch(c -> c > 0)) {
            throw new InputException(
                    "The variance coefficients are negative, missing or all 0.",
                    "Give a positive number for each replicate.");
        }
        checkDegreesOfFreedom(degreesOfFreedom);
    }

    public static void checkDegreesOfFreedom(double value) {
        if (!(value >= 1) || Double.isInfinite(value)) {
            throw new InputException(
                    "The degrees of freedom cannot be " + Phrases.number(value) + ".",
                    "Give a number of at least 1 " + Setting.DEGREES_OF_FREEDOM.hint() + ".");
        }
    }

    /** The number of replicates, R. */
    public int replicates() {
        return coefficients.size();
    }

    /** The formula in symbols and words. */
    public String formula() {
        double first = coefficients.stream().filter(c -> c > 0).findFirst().orElseThrow();
        int half = replicates() / 2;
        if (complements == Complements.DIFFERENCE) {
            return "V = " + Phrases.number(first / 2) + " * sum over r = 1.." + half + " of (t_r - t_(r+" + half
                    + "))^2, where t_r is the estimate in replicate r.";
        }
        String range = switch (complements) {
            case HALF -> "1.." + half;
            case COMPLEMENT -> (half + 1) + ".." + replicates();
            default -> "1.." + replicates();
        };
        boolean halves = complements != Complements.NONE;
        boolean equal = halves || coefficients.stream().allMatch(c -> c == first);
        String coefficient = equal
                ? ""
                : ", and c_r lies between " + Phrases.number(Collections.min(coefficients)) + " and "
                        + Phrases.number(Collections.max(coefficients));
        return "V = " + (equal ? Phrases.number(first) + " * " : "") + "sum over r = " + range + " of "
                + (equal ? "" : "c_r ")
                + "(t_r - t)^2, where t_r is the estimate in replicate r and t is "
                + (center == Center.FULL ? "the full-sample estimate" : "the mean of the replicate estimates")
                + coefficient + ".";
    }
}
