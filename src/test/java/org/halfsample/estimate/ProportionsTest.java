package org.halfsample.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.halfsample.design.Center;
import org.halfsample.design.Complements;
import org.halfsample.design.scheme.VarianceRule;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Interval;
import org.halfsample.replicate.inference.ReplicationEstimator;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.inference.Variance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProportionsTest {
    /** Judges a proportion whose design has so many degrees of freedom. */
    private static Proportions.Verdict judge(ProportionInterval kind, double p, double se, long rows, double df) {
        VarianceRule rule = new VarianceRule(List.of(1.0), Center.FULL, Complements.NONE, df);
        Variance variance = new Variance(new ReplicationEstimator(rule), false);
        Estimate estimate = variance.estimate(List.of(Series.of(new double[] {p, p + se})));
        return new Proportions(variance, new Confidence(0.95)).judge(kind, estimate, rows);
    }

    /** Parker and others (2017), with a design effect of 1 unless the standard error says otherwise. */
    @ParameterizedTest
    @CsvSource({
        "0.5,0.05,100,50,reliable",
        "0.5,0.093,29,50,unreliable",
        "0.5,0.1,1000,50,unreliable",
        "0.5,0.08,40,50,unreliable",
        "0.05,0.022,100,50,unreliable",
        "0.95,0.022,100,50,complement unreliable",
        "0.002,0.0014,1000,50,reliable",
        "0.5,0.016,1000,7,review",
        "0,0,1000,50,review",
        "0,0,40,50,unreliable"
    })
    void reliabilityFollowsTheStandardsOfNchs(double p, double se, long rows, double df, String verdict) {
        assertThat(judge(ProportionInterval.WALD, p, se, rows, df).reliability().words())
                .isEqualTo(verdict);
    }

    @Test
    void noEventsGiveTheExactBinomialLimitOfAllRows() {
        Interval interval =
                judge(ProportionInterval.KORN_GRAUBARD, 0, 0, 100, 10).interval();
        assertThat(interval.low()).isZero();
        assertThat(interval.high()).isCloseTo(1 - Math.pow(0.025, 0.01), withinPercentage(1e-10));
    }

    /** The two numbers are R's qt(0.975, 99) and qt(0.975, 10). */
    @Test
    void onlyEventsGiveThatOfTheRowsLoweredForTheDegreesOfFreedom() {
        double size = 100 * Math.pow(1.98421695158642 / 2.22813885198627, 2);
        Interval interval =
                judge(ProportionInterval.KORN_GRAUBARD, 1, 0, 100, 10).interval();
        assertThat(interval.low()).isCloseTo(Math.pow(0.025, 1 / size), withinPercentage(1e-10));
        assertThat(interval.high()).isOne();
    }

    @Test
    void aDesignEffectBelowOneCountsAsOne() {
        assertThat(judge(ProportionInterval.KORN_GRAUBARD, 0.5, 0.01, 100, 10).interval())
                .isEqualTo(judge(ProportionInterval.KORN_GRAUBARD, 0.5, 0.04, 100, 10)
                        .interval());
    }

    @ParameterizedTest
    @CsvSource({"0.002,below 0", "0.998,above 1"})
    void aProportionThatPassesNeverHasAnIntervalBeyondItsRange(double p, String where) {
        Proportions.Verdict verdict = judge(ProportionInterval.WALD, p, 0.0014, 1000, 50);
        assertThat(verdict.interval())
                .isEqualTo(judge(ProportionInterval.KORN_GRAUBARD, p, 0.0014, 1000, 50)
                        .interval());
        assertThat(verdict.cautions()).anyMatch(caution -> caution.contains(where));
    }

    /** Each limit of a score interval lies t of its own standard errors from the estimate. */
    @ParameterizedTest
    @CsvSource({"0.3,0.05,84", "0,0,100", "1,0,100"})
    void wilsonsLimitsSolveTheScoreEquation(double p, double se, double effective) {
        Interval interval = judge(ProportionInterval.WILSON, p, se, 100, 10).interval();
        for (double limit : new double[] {interval.low(), interval.high()}) {
            assertThat(Math.abs(limit - p))
                    .isCloseTo(2.22813885198627 * Math.sqrt(limit * (1 - limit) / effective), within(1e-12));
        }
        assertThat(interval.low()).isLessThan(interval.high());
    }
}
