package org.halfsample.design;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.design.scheme.ReplicateFactors;
import org.halfsample.design.scheme.Replicates;
import org.halfsample.matrix.Draws;
import org.halfsample.table.Internal;

/** What diagnostics and the tests built on signs must know of a design's replicates. */
@Internal
public final class SchemeTraits {
    private SchemeTraits() {}

    /** Whether the replicates are known to be half-samples, Fay's included. */
    public static boolean hasHalfSamples(SurveyDesign design) {
        Method method =
                design.isLinearised() ? null : design.requireReplicates().method();
        return method != null && method.isHalfSample() && !hasIndependentSamples(design);
    }

    /** Whether each replicate changes the weights of only one of several independent samples. */
    public static boolean hasIndependentSamples(SurveyDesign design) {
        return design.source() instanceof Replicates.OfColumns supplied
                && supplied.samples().blocks() > 1;
    }

    /**
     * Whether a total's departures, times their coefficients, add up to 0, so that what is left of that sum for another
     * statistic is its bias. Supplied replicates are taken to be as balanced as their method usually is.
     */
    public static boolean departuresCancel(SurveyDesign design) {
        List<Double> coefficients = design.rule().coefficients();
        if (!(design.requireReplicates() instanceof Replicates.OfUnits generated)) {
            Method method = design.requireReplicates().method();
            return method != null && method != Method.BOOTSTRAP && (method != Method.JK2 || coefficients.get(0) < 1);
        }
        ReplicateFactors.Summer summer = generated.factors().summer();
        Draws draws = new Draws(0, 0);
        IntStream.range(0, design.requireStructure().units()).forEach(unit -> summer.add(unit, draws.below(1 << 20)));
        double[] departures = new double[coefficients.size() + 1];
        summer.drainDepartures(departures);
        double[] terms = IntStream.range(0, coefficients.size())
                .mapToDouble(r -> coefficients.get(r) * departures[r + 1])
                .toArray();
        return Math.abs(Arrays.stream(terms).sum())
                <= 1e-9 * Arrays.stream(terms).map(Math::abs).sum();
    }

    /**
     * For JK1 and JKn in one stage and without lone PSUs, the number of units in the stratum that each replicate
     * changes; otherwise empty.
     */
    public static List<Integer> jackknifeSizes(SurveyDesign design) {
        Method method = design.requireReplicates().method();
        SampleStructure structure = design.structure();
        if (structure == null) {
            return method == Method.JK1 && !hasIndependentSamples(design)
                    ? Collections.nCopies(design.replicates(), design.replicates())
                    : List.of();
        }
        return (method == Method.JK1 || method == Method.JKN) && structure.isPlain()
                ? structure.strata().stream()
                        .flatMap(stratum -> Collections.nCopies(stratum.units(), stratum.units()).stream())
                        .toList()
                : List.of();
    }
}
