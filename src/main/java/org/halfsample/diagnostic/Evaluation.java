package org.halfsample.diagnostic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.design.Center;
import org.halfsample.design.Complements;
import org.halfsample.design.SchemeTraits;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.scheme.VarianceRule;
import org.halfsample.replicate.inference.Halves;
import org.halfsample.replicate.inference.ReplicationEstimator;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/** The diagnostics of one statistic after another. Every variance is that of a rule, so all come from one formula. */
final class Evaluation {
    static final List<Column> COLUMNS = Column.join(
            Column.all(ColumnType.DOUBLE, "estimate", "se"),
            Column.all(ColumnType.TEXT, "verdict"),
            Column.all(
                    ColumnType.DOUBLE,
                    "mean_replicates",
                    "mean_halves",
                    "mean_complements",
                    "bias",
                    "differential_bias",
                    "quenouille",
                    "mean_pseudo_value",
                    "variance",
                    "variance_centred",
                    "variance_half",
                    "variance_half_centred",
                    "variance_complement",
                    "variance_complement_centred",
                    "variance_difference",
                    "half_vs_average",
                    "complement_vs_average",
                    "difference_vs_average",
                    "correlation",
                    "correlation_expected",
                    "se_change",
                    "se_change_bound"),
            Column.all(ColumnType.INTEGER, "failed_replicates"),
            Column.all(ColumnType.DOUBLE, "se_linearised", "se_ratio"));

    private static final double SMALL = 0.1;
    private static final double LARGE_BIAS = 0.25;
    private static final double LARGE_DISAGREEMENT = 0.3;

    private final int replicates;
    private final boolean halves;
    private final boolean paired;
    private final boolean cancels;
    private final List<Integer> jackknifeSizes;
    private final List<Double> coefficients;
    private final double total;
    private final Variance own;
    private final Map<Complements, List<Variance>> rules = new EnumMap<>(Complements.class);

    Evaluation(SurveyDesign design) {
        VarianceRule rule = design.rule();
        this.replicates = rule.replicates();
        this.halves = SchemeTraits.hasHalfSamples(design);
        this.paired = rule.complements() != Complements.NONE;
        this.cancels = paired || SchemeTraits.departuresCancel(design);
        this.jackknifeSizes = SchemeTraits.jackknifeSizes(design);
        this.total =
                rule.coefficients().stream().mapToDouble(Double::doubleValue).sum();
        this.coefficients = paired ? Collections.nCopies(replicates, total / replicates) : rule.coefficients();
        this.own = new Variance(ReplicationEstimator.of(design), false);
        addRule(Complements.AVERAGE, coefficients);
        if (halves) {
            addRule(Complements.HALF, paired ? side(0) : coefficients);
        }
        if (paired) {
            addRule(Complements.COMPLEMENT, side(1));
            addRule(Complements.DIFFERENCE, coefficients);
        }
    }

    private List<Double> side(int side) {
        return IntStream.range(0, replicates)
                .mapToObj(r -> r / (replicates / 2) == side ? 2 * total / replicates : 0)
                .toList();
    }

    private void addRule(Complements formula, List<Double> weights) {
        rules.put(
                formula,
                Stream.of(Center.FULL, Center.MEAN)
                        .map(center -> new Variance(
                                new ReplicationEstimator(new VarianceRule(weights, center, formula, 1)), false))
                        .toList());
    }

    private double variance(Series series, Complements formula, Center center) {
        List<Variance> pair = rules.get(formula);
        return pair == null
                ? Double.NaN
                : Math.pow(
                        pair.get(center == Center.FULL ? 0 : 1)
                                .estimate(List.of(series))
                                .se(),
                        2);
    }

    private static double mean(int from, int to, IntToDoubleFunction value) {
        return IntStream.range(from, to)
                .mapToDouble(value)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    @Nullable
    Object[] of(Series series, LinearisedErrors.Figures linearised) {
        double estimate = series.value(0);
        double se = own.estimate(List.of(series)).se();
        int count = paired ? replicates / 2 : replicates;
        int failed = (int) IntStream.rangeClosed(1, replicates)
                .filter(r -> Double.isNaN(series.value(r)))
                .count();
        double shift = mean(1, replicates + 1, r -> series.value(r) - estimate);
        double bias = cancels && failed == 0
                ? replicates * mean(1, replicates + 1, r -> coefficients.get(r - 1) * (series.value(r) - estimate))
                : Double.NaN;
        double average = variance(series, Complements.AVERAGE, Center.FULL);
        double centred = variance(series, Complements.AVERAGE, Center.MEAN);
        double half = variance(series, Complements.HALF, Center.FULL);
        double halfCentred = variance(series, Complements.HALF, Center.MEAN);
        double complement = variance(series, Complements.COMPLEMENT, Center.FULL);
        double difference = variance(series, Complements.DIFFERENCE, Center.FULL);
        double[] gaps = DoubleStream.of(paired ? half : Double.NaN, complement, difference)
                .map(variance -> variance / average - 1)
                .toArray();
        return new @Nullable Object[] {
            estimate,
            se,
            verdict(se, failed, bias / se, gaps, linearised.ratio()),
            estimate + shift,
            halves ? mean(1, count + 1, series::value) : null,
            paired ? mean(count + 1, replicates + 1, series::value) : null,
            bias,
            se > 0 ? bias / se : null,
            estimate - bias,
            mean(
                    0,
                    jackknifeSizes.size(),
                    r -> estimate - (jackknifeSizes.get(r) - 1) * (series.value(r + 1) - estimate)),
            average,
            centred,
            half,
            halfCentred,
            complement,
            variance(series, Complements.COMPLEMENT, Center.MEAN),
            difference,
            gaps[0],
            gaps[1],
            gaps[2],
            difference > 0 ? 1 - count / (count - 1.0) * halfCentred / (2 * difference) : null,
            paired ? Halves.correlation(count) : null,
            Math.abs(Math.sqrt(centred) - Math.sqrt(average)),
            Math.abs(shift) * Math.sqrt(total),
            failed,
            linearised.se(),
            linearised.ratio()
        };
    }

    private static String verdict(double se, int failed, double bias, double[] gaps, double ratio) {
        if (failed > 0 || !(se > 0)) {
            return failed > 0
                    ? "doubtful: undefined in " + Phrases.count(failed, "replicate", "replicates")
                    : "not judged: no variation";
        }
        if (Double.isNaN(bias) && Double.isNaN(ratio)) {
            return "not judged: these replicates do not show bias";
        }
        double gap = Arrays.stream(gaps)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        List<String> reasons = new ArrayList<>();
        if (Math.abs(bias) > SMALL) {
            reasons.add(String.format(Locale.ROOT, "the bias is %.2f standard errors", bias));
        }
        if (gap > SMALL) {
            reasons.add(String.format(Locale.ROOT, "the variance formulas differ by %.0f%%", 100 * gap));
        }
        if (Math.abs(ratio - 1) > SMALL) {
            reasons.add(String.format(Locale.ROOT, "the standard error is %.2f times the linearised one", ratio));
        }
        boolean large =
                Math.abs(bias) > LARGE_BIAS || gap > LARGE_DISAGREEMENT || Math.abs(ratio - 1) > LARGE_DISAGREEMENT;
        String grade = large ? "doubtful: " : "fair: ";
        return reasons.isEmpty() ? "sound" : grade + String.join(", and ", reasons);
    }

    List<String> warnings() {
        return halves && !paired
                ? List.of("The design has no complements, so the variance formulas cannot be compared."
                        + " Add them to the replicates " + Setting.COMPLEMENTS.hint() + ".")
                : List.of();
    }
}
