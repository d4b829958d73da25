package org.halfsample.compare;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.replicate.inference.WaldTest;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;

/**
 * The test that some groups' mean scores are equal. With q + 1 groups and d degrees of freedom, Lumley and Scott refer
 * the Wald statistic over q to F(q, d - q).
 *
 * @param difference for two groups, the second's mean score less the first's; otherwise NaN
 * @param wald the Wald test of the differences from the first group
 * @param note why there is no test, or a caution; empty if there is nothing to say
 */
@Internal
public record RankVerdict(double difference, WaldTest wald, String note) {
    /** Tests one domain's groups, as each imputation has them. */
    public static RankVerdict of(List<MeanScores.Groups> imputations, Variance variance) {
        Set<List<Label>> groups = imputations.get(0).means().keySet();
        if (!imputations.stream().allMatch(own -> own.means().keySet().equals(groups)) || groups.size() < 2) {
            String why =
                    groups.size() < 2 ? "fewer than two groups have rows" : "the imputations differ in their groups";
            return new RankVerdict(Double.NaN, new WaldTest(Double.NaN, 0, Double.NaN), "no test: " + why);
        }
        List<Estimate> means = groups.stream()
                .map(group -> variance.estimate(imputations.stream()
                        .map(own -> Objects.requireNonNull(own.means().get(group)))
                        .toList()))
                .toList();
        List<Estimate> differences = means.stream()
                .skip(1)
                .map(mean -> variance.estimate(mean.minus(means.get(0))))
                .toList();
        double df = variance.degreesOfFreedom(imputations.stream()
                .map(own -> Series.sum(List.copyOf(own.means().values())))
                .toList());
        double difference = differences.size() == 1 ? differences.get(0).value() : Double.NaN;
        if (means.stream().anyMatch(mean -> Double.isNaN(mean.se()))) {
            return new RankVerdict(
                    difference,
                    new WaldTest(Double.NaN, differences.size(), df),
                    "no test: a group lies in too few PSUs");
        }
        WaldTest wald = WaldTest.pooled(differences, variance, df);
        return new RankVerdict(difference, wald, note(wald));
    }

    private static String note(WaldTest wald) {
        if (Double.isNaN(wald.chiSquare()) || wald.df() <= wald.count()) {
            return "no test: the scores do not vary, or the groups outnumber the degrees of freedom";
        }
        return wald.count() > wald.df() / 10 + 1
                ? "p_value rejects too often with so many groups; report p_adjusted"
                : "";
    }

    /** The F statistic. */
    public double f() {
        return wald.unadjusted() / wald.count();
    }

    /** Its denominator's degrees of freedom. */
    public double denominatorDf() {
        return new WaldTest(
                        wald.chiSquare(), wald.count(), wald.df() - wald.count(), wald.increase(), wald.imputations())
                .unadjustedDf();
    }

    /** Its p-value, which is that of R's svyranktest. */
    public double pValue() {
        return WaldTest.upperTail(f(), wald.count(), denominatorDf());
    }
}
