package org.halfsample.model.family;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.halfsample.table.Internal;

/**
 * The generalised linear models, row by row: the derivatives of a response's log likelihood with respect to its linear
 * predictor η, and those of its mean. The curvature is the observed one, so that the sandwich is the derivative of the
 * coefficients by the weights also where the link is not canonical.
 */
@Internal
public enum Glm implements Link {
    /** Least squares. Its responses come without their offsets. */
    GAUSSIAN {
        @Override
        double link(double mean) {
            return mean;
        }

        @Override
        double mean(double eta) {
            return eta;
        }

        @Override
        double slope(double eta) {
            return 1;
        }

        @Override
        double bend(double eta) {
            return 0;
        }

        @Override
        double deviance(double y, double eta) {
            return (y - eta) * (y - eta);
        }
    },
    LOGISTIC {
        @Override
        double link(double mean) {
            return Math.log(mean / (1 - mean));
        }

        @Override
        double mean(double eta) {
            return 1 / (1 + RowBlock.exp(-eta));
        }

        @Override
        double slope(double eta) {
            double odds = RowBlock.exp(-Math.abs(eta));
            return odds / (1 + odds) / (1 + odds);
        }

        @Override
        double bend(double eta) {
            return slope(eta) * (1 - 2 * mean(eta));
        }

        @Override
        double deviance(double y, double eta) {
            return binomial(y, eta, x -> -Math.log1p(RowBlock.exp(-x)));
        }
    },
    PROBIT {
        @Override
        double link(double mean) {
            return mean > 0 && mean < 1 ? Math.sqrt(2) * Erf.erfInv(2 * mean - 1) : Double.NaN;
        }

        @Override
        double mean(double eta) {
            return Normal.cumulative(eta);
        }

        @Override
        double slope(double eta) {
            return Normal.density(eta);
        }

        @Override
        double bend(double eta) {
            return -eta * Normal.density(eta);
        }

        @Override
        double residual(double y, double eta) {
            return (y > 0 ? y * Normal.hazard(-eta) : 0) - (y < 1 ? (1 - y) * Normal.hazard(eta) : 0);
        }

        @Override
        double curvature(double y, double eta) {
            double yes = y > 0 ? Normal.hazard(-eta) : 0;
            double no = y < 1 ? Normal.hazard(eta) : 0;
            return y * yes * (yes + eta) + (1 - y) * no * (no - eta);
        }

        @Override
        double deviance(double y, double eta) {
            return binomial(y, eta, Normal::logCumulative);
        }
    },
    POISSON {
        @Override
        double deviance(double y, double eta) {
            return 2 * (timesLog(y) - y * eta - y + mean(eta));
        }
    },
    GAMMA {
        @Override
        double residual(double y, double eta) {
            return curvature(y, eta) - 1;
        }

        @Override
        double curvature(double y, double eta) {
            return y * RowBlock.exp(-eta);
        }

        @Override
        double deviance(double y, double eta) {
            return 2 * (residual(y, eta) - Math.log(y) + eta);
        }
    };

    /** This family's likelihood on some rows. */
    public MeanModel on(ModelRows rows) {
        return switch (this) {
            case LOGISTIC -> new CanonicalLikelihood(this, CanonicalFamily.LOGISTIC, rows);
            case POISSON -> new CanonicalLikelihood(this, CanonicalFamily.POISSON, rows);
            default -> new GlmLikelihood(this, rows);
        };
    }

    /** The link, which is the logarithm unless a family says otherwise. */
    double link(double mean) {
        return Math.log(mean);
    }

    double mean(double eta) {
        return RowBlock.exp(eta);
    }

    double slope(double eta) {
        return mean(eta);
    }

    double bend(double eta) {
        return mean(eta);
    }

    /** The first derivative of the log likelihood; by default that of a canonical link. */
    double residual(double y, double eta) {
        return y - mean(eta);
    }

    /** Minus its second derivative. */
    double curvature(double y, double eta) {
        return slope(eta);
    }

    abstract double deviance(double y, double eta);

    /** The deviance of a share under a symmetric link, given the logarithm of its mean. */
    private static double binomial(double y, double eta, DoubleUnaryOperator logMean) {
        return 2
                * ((y > 0 ? timesLog(y) - y * logMean.applyAsDouble(eta) : 0)
                        + (y < 1 ? timesLog(1 - y) - (1 - y) * logMean.applyAsDouble(-eta) : 0));
    }

    private static double timesLog(double y) {
        return y == 0 || y == 1 ? 0 : y * Math.log(y);
    }

    @Override
    public int predictions() {
        return 1;
    }

    @Override
    public void means(double[] eta, double[] out) {
        out[0] = mean(eta[0]);
    }

    @Override
    public void slopes(double[] eta, double[] direction, double[] out) {
        out[0] = slope(eta[0]) * direction[0];
    }

    @Override
    public void bends(double[] eta, double[] direction, int predictor, double[] out) {
        out[0] = bend(eta[0]) * direction[0];
    }
}
