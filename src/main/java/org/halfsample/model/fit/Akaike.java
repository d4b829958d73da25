package org.halfsample.model.fit;

import java.util.Arrays;
import java.util.List;
import org.halfsample.model.terms.Frame;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.replicate.numerics.NormalEquations;
import org.halfsample.table.Internal;

/**
 * The design-based AIC: the deviance, under weights whose mean is 1, plus twice the effective number of slopes. That is
 * the trace of V₀⁻¹V, with V their design-based covariance and V₀ the classical one.
 */
@Internal
public final class Akaike {
    private Akaike() {}

    /** Adds that of a linear model, whose deviance is that of normal errors. */
    public static void addLinear(Findings findings, Frame frame, DomainFit fit, Variance variance) {
        addTo(findings, frame, fit, frame.rows() * (Math.log(2 * Math.PI * fit.meanSquare) + 1), variance);
    }

    static void addTo(Findings findings, Frame frame, DomainFit fit, double deviance, Variance variance) {
        int[] slopes = fit.shape.slopes();
        List<Series> all = fit.series(unchanged -> {});
        List<List<Series>> own = Arrays.stream(slopes)
                .mapToObj(j -> List.of(all.get(j).within(frame.cases().reach(frame.domain()))))
                .toList();
        NormalEquations classical = new NormalEquations(Arrays.stream(slopes)
                .mapToObj(a -> Arrays.stream(slopes)
                        .mapToDouble(b -> fit.srsCovariance[a][b])
                        .toArray())
                .toArray(double[][]::new));
        boolean known = classical.isRegular()
                && own.stream()
                        .noneMatch(
                                series -> Double.isNaN(variance.estimate(series).se()));
        double effective = known ? classical.traceOfSolution(variance.samplingCovariances(own)) : Double.NaN;
        findings.criteria.put(
                frame.key(List.of("(AIC)")), Double.isFinite(deviance) ? deviance + 2 * effective : Double.NaN);
        findings.criteria.put(frame.key(List.of("(Effective slopes)")), effective);
    }
}
