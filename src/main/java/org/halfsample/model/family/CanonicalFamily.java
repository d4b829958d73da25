package org.halfsample.model.family;

/** The families whose mean is a function of exp(η), with the canonical link. Each loop runs over a block of rows. */
enum CanonicalFamily {
    LOGISTIC {
        @Override
        double baseline(double response, double offset) {
            return 1 - response;
        }

        /** Both probabilities keep their digits however close to 0 they come. */
        @Override
        void residuals(double[] y, double[] weights, double[] odds, double[] out) {
            for (int i = 0; i < y.length; i++) {
                out[i] = weights[i] * ((y[i] - (1 - y[i]) * odds[i]) / (1 + odds[i]));
            }
        }

        @Override
        void curvature(double[] weights, double[] odds, double[] out) {
            for (int i = 0; i < weights.length; i++) {
                double no = 1 / (1 + odds[i]);
                out[i] = weights[i] * (odds[i] * no) * no;
            }
        }
    },
    POISSON {
        @Override
        double baseline(double response, double offset) {
            return Math.exp(offset);
        }

        @Override
        void residuals(double[] y, double[] weights, double[] means, double[] out) {
            for (int i = 0; i < y.length; i++) {
                out[i] = weights[i] * (y[i] - means[i]);
            }
        }

        @Override
        void curvature(double[] weights, double[] means, double[] out) {
            RowBlock.multiply(weights, means, out);
        }
    };

    /** A row's part of the sum by which the responses' sum is divided to give exp(η) for an intercept alone. */
    abstract double baseline(double response, double offset);

    /** Each row's w (y - μ). */
    abstract void residuals(double[] y, double[] weights, double[] exponentials, double[] out);

    /** Each row's w Var(y). */
    abstract void curvature(double[] weights, double[] exponentials, double[] out);
}
