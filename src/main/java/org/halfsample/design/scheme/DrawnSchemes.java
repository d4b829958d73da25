package org.halfsample.design.scheme;

import java.util.Arrays;
import java.util.Collections;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.design.sample.VarianceStratum;
import org.halfsample.matrix.Draws;
import org.halfsample.matrix.HalfSampleMatrix;
import org.halfsample.table.Heap;
import org.halfsample.table.InputException;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/** The schemes that draw PSUs at random. Their variance of a total is the textbook one on average. */
final class DrawnSchemes {
    /** The most PSUs times replicates of a bootstrap, which keeps a byte for each. */
    private static final long MAX_DRAWS = 200_000_000;

    private DrawnSchemes() {}

    /** The bootstrap of Rao and Wu (1988): n - 1 draws in each stratum, each counting n/(n - 1). */
    static Generated bootstrap(SampleStructure structure, int replicates, long seed) {
        int units = structure.units();
        if ((long) units * replicates > MAX_DRAWS) {
            throw new InputException(
                    "A bootstrap of " + Phrases.whole(units) + " PSUs and " + Phrases.whole(replicates)
                            + " replicates passes the limit of " + Phrases.whole(MAX_DRAWS) + " for their product.",
                    "Ask for fewer replicates, or use successive differences or random groups.");
        }
        Heap.require(
                units * (replicates + SampleStructure.BYTES_PER_PSU),
                "A bootstrap of " + Phrases.whole(units) + " PSUs and " + Phrases.whole(replicates) + " replicates",
                "Ask for fewer replicates, or use successive differences or random groups.");
        byte[][] counts = new byte[units + 1][replicates];
        Arrays.fill(counts[units], (byte) 1);
        Loadings loadings = new Loadings(structure);
        for (VarianceStratum stratum : structure.strata()) {
            int n = stratum.units();
            Draws draws = new Draws(seed, stratum.first());
            for (int r = 0; r < replicates; r++) {
                for (int draw = 1; draw < n; draw++) {
                    counts[stratum.first() + draws.below(n)][r]++;
                }
            }
            for (int g = 0; g < n; g++) {
                loadings.add(stratum.first() + g, stratum.first() + g, stratum.tilt(g) * n / (n - 1));
                loadings.add(stratum.first() + g, units, -stratum.tilt(g));
            }
        }
        return new Generated(
                new PatternFactors(loadings, counts),
                Collections.nCopies(replicates, 1.0 / replicates),
                replicates - 1);
    }

    /**
     * Random groups: the PSUs of each stratum are dealt to G groups, and a replicate is one group. Without a number of
     * groups, the PSUs are the groups as they stand: the first of each stratum, then the second, and so on.
     */
    static Generated randomGroups(SampleStructure structure, int count, long seed) {
        int groups = count > 0 ? count : structure.strata().get(0).units();
        if (groups > HalfSampleMatrix.MAX_REPLICATES) {
            throw new InputException(
                    "Each of " + Phrases.whole(groups) + " PSUs would be a random group, and the limit is "
                            + Phrases.whole(HalfSampleMatrix.MAX_REPLICATES) + ".",
                    "Give a number of groups " + Setting.REPLICATES.hint() + ", or use the jackknife.");
        }
        byte[][] patterns = new byte[groups + 1][groups];
        Arrays.fill(patterns[groups], (byte) 1);
        IntStream.range(0, groups).forEach(group -> patterns[group][group] = 1);
        Loadings loadings = new Loadings(structure);
        for (VarianceStratum stratum : structure.strata()) {
            requireUnits(stratum, groups, count == 0);
            deal(stratum, groups, count == 0 ? null : new Draws(seed, stratum.first()), loadings);
        }
        return new Generated(
                new PatternFactors(loadings, patterns),
                Collections.nCopies(groups, 1 / (groups * (groups - 1.0))),
                groups - 1);
    }

    private static void requireUnits(VarianceStratum stratum, int groups, boolean exactly) {
        if (exactly ? stratum.units() != groups : stratum.units() < groups) {
            throw new InputException(
                    "Stratum " + stratum.label() + " has " + stratum.units() + " PSUs, which cannot make " + groups
                            + " random groups.",
                    "Give a number of groups no larger than the smallest stratum " + Setting.REPLICATES.hint() + ","
                            + " or use direct replication in zones.");
        }
    }

    /** A group with m of the n PSUs takes n/m. Unequal groups vary more than equal ones, which the scale undoes. */
    private static void deal(VarianceStratum stratum, int groups, @Nullable Draws draws, Loadings loadings) {
        int n = stratum.units();
        int[] order = draws == null ? IntStream.range(0, n).toArray() : draws.permutation(n);
        int[] names = draws == null ? order : draws.permutation(groups);
        IntUnaryOperator size = group -> n / groups + (group < n % groups ? 1 : 0);
        double spread = IntStream.range(0, groups)
                .mapToDouble(group -> (double) n / size.applyAsInt(group) - 1)
                .sum();
        double scale = Math.sqrt(groups * (groups - 1.0) / spread);
        for (int i = 0; i < n; i++) {
            double departure = scale * stratum.tilt(order[i]);
            loadings.add(stratum.first() + order[i], names[i % groups], departure * n / size.applyAsInt(i % groups));
            loadings.add(stratum.first() + order[i], groups, -departure);
        }
    }
}
