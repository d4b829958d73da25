package org.halfsample.predict;

import org.halfsample.model.Family;
import org.halfsample.model.family.Glm;

/** The way from a link's scale to a prediction's. Unlike a fit's, it does not bound its exponents. */
enum Scale {
    IDENTITY,
    LOG,
    LOGIT,
    PROBIT;

    private static final double[] ONE = {1};

    static Scale of(Family family) {
        return switch (family) {
            case LINEAR -> IDENTITY;
            case LOGISTIC, ORDINAL, MULTINOMIAL -> LOGIT;
            case PROBIT -> PROBIT;
            case POISSON, PREVALENCE, GAMMA, COX -> LOG;
        };
    }

    double mean(double eta) {
        return switch (this) {
            case IDENTITY -> eta;
            case LOG -> Math.exp(eta);
            case LOGIT -> 1 / (1 + Math.exp(-eta));
            case PROBIT -> {
                double[] mean = new double[1];
                Glm.PROBIT.means(new double[] {eta}, mean);
                yield mean[0];
            }
        };
    }

    /** The mean's derivative. */
    double slope(double eta) {
        return switch (this) {
            case IDENTITY -> 1;
            case LOG -> mean(eta);
            case LOGIT -> mean(eta) * mean(-eta);
            case PROBIT -> {
                double[] slope = new double[1];
                Glm.PROBIT.slopes(new double[] {eta}, ONE, slope);
                yield slope[0];
            }
        };
    }
}
