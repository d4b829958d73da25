package org.halfsample.design.scheme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.design.sample.VarianceStratum;

/**
 * The replicates of a sample with a second stage or with strata of one PSU. A scheme sees all strata of two or more
 * units side by side, whatever their stage. A second-stage unit then takes its own departure from 1 and its PSU's, so a
 * scheme that gives a total the textbook variance in one stage does so in two.
 *
 * <p>Each centred PSU gets one more replicate, which drops it and scales the N - 1 other PSUs of the whole sample by
 * N/(N - 1). That moves a total by N/(N - 1) times the PSU's departure from the mean of all.
 */
final class LayeredFactors implements ReplicateFactors {
    private final SampleStructure structure;
    private final ReplicateFactors flat;
    private final int flatReplicates;
    // Each unit's position for the scheme, where that of the certainty PSUs stands for the lone ones too.
    private final int[] flatUnits;
    private final int[] centred;
    private final double others;

    private LayeredFactors(SampleStructure structure, Generated generated, int[] flatUnits) {
        this.structure = structure;
        this.flat = generated.factors();
        this.flatReplicates = generated.coefficients().size();
        this.flatUnits = flatUnits;
        this.centred =
                structure.centred().stream().mapToInt(VarianceStratum::first).toArray();
        this.others = structure.sampledPsus() / (structure.sampledPsus() - 1.0);
    }

    static Generated generate(SampleStructure structure, Function<SampleStructure, Generated> scheme) {
        // A scale above 1 goes into the coefficients, since in the factors it would make them negative.
        double largest =
                structure.strata().stream().mapToDouble(VarianceStratum::scale).reduce(1, Math::max);
        List<VarianceStratum> strata = new ArrayList<>();
        int[] flatUnits = new int[structure.units() + 1];
        Arrays.fill(
                flatUnits,
                structure.units()
                        - (int) structure.strata().stream()
                                .filter(VarianceStratum::isLone)
                                .count());
        int next = 0;
        for (VarianceStratum stratum : structure.strata()) {
            if (!stratum.isLone()) {
                strata.add(stratum.moved(next, stratum.scale() / largest));
                for (int g = 0; g < stratum.units(); g++) {
                    flatUnits[stratum.first() + g] = next++;
                }
            }
        }
        Generated generated = scheme.apply(new SampleStructure(structure.columns(), List.of(), strata, List.of()));
        LayeredFactors factors = new LayeredFactors(structure, generated, flatUnits);
        List<Double> coefficients = new ArrayList<>();
        generated.coefficients().forEach(c -> coefficients.add(c * largest));
        structure.centred().forEach(lone -> coefficients.add(lone.correction() / (factors.others * factors.others)));
        return new Generated(factors, coefficients, generated.rank() + factors.centred.length);
    }

    @Override
    public double factor(int unit, int replicate) {
        int psu = structure.psuOf(unit);
        if (replicate > flatReplicates) {
            return psu == centred[replicate - flatReplicates - 1] ? 0 : others;
        }
        double own = flat.factor(flatUnits[unit], replicate);
        return psu == unit ? own : own - 1 + flat.factor(flatUnits[psu], replicate);
    }

    @Override
    public Summer summer() {
        Summer summer = flat.summer();
        return new Summer() {
            private final double[] lone = new double[centred.length];
            private double all;

            @Override
            public void add(int unit, double total) {
                int psu = structure.psuOf(unit);
                summer.add(flatUnits[unit], total);
                if (psu != unit) {
                    summer.add(flatUnits[psu], total);
                }
                int position = Arrays.binarySearch(centred, psu);
                if (position >= 0) {
                    lone[position] += total;
                }
                all += total;
            }

            @Override
            public void drainDepartures(double[] replicates) {
                summer.drainDepartures(replicates);
                for (int i = 0; i < lone.length; i++) {
                    replicates[flatReplicates + 1 + i] += (others - 1) * all - others * lone[i];
                }
                Arrays.fill(lone, 0);
                all = 0;
            }
        };
    }
}
