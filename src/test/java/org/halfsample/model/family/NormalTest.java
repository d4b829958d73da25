package org.halfsample.model.family;

import static org.halfsample.testing.Checks.assertClose;

import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;

class NormalTest {
    @Test
    void agreesWithTheErrorFunctionFarIntoTheTails() {
        for (int step = -3000; step <= 800; step++) {
            double x = step * 0.0103;
            double expected = Erf.erfc(-x / Math.sqrt(2)) / 2;
            assertClose(expected, Normal.cumulative(x), 1e-12);
            assertClose(Normal.density(x) / expected, Normal.hazard(-x), 1e-12);
            assertClose(expected, Math.exp(Normal.logCumulative(x)), 1e-12);
        }
    }
}
