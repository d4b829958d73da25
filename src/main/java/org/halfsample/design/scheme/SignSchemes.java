package org.halfsample.design.scheme;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.design.Complements;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.design.sample.VarianceStratum;
import org.halfsample.matrix.Draws;
import org.halfsample.matrix.HalfSampleMatrix;
import org.halfsample.table.Heap;
import org.halfsample.table.Phrases;

/** The schemes that take their signs from a Hadamard matrix. */
final class SignSchemes {
    private SignSchemes() {}

    /** Half-samples (McCarthy 1966), with one column for each contrast and departures of k = 1 - ρ. */
    static Generated halfSamples(
            SampleStructure structure, HalfSampleMatrix matrix, double k, Complements complements) {
        Loadings loadings = new Loadings(structure);
        List<Contrast> contrasts = Contrast.of(structure);
        for (int column = 0; column < contrasts.size(); column++) {
            Contrast contrast = contrasts.get(column);
            contrast.load(
                    loadings, column, k * Math.sqrt(contrast.firstSquare()), -k * Math.sqrt(contrast.secondSquare()));
        }
        int halves = matrix.replicates();
        double c = 1 / (halves * k * k);
        List<Double> coefficients = switch (complements) {
            case NONE -> Collections.nCopies(halves, c);
            case HALF -> twoRuns(halves, c, 0);
            case COMPLEMENT -> twoRuns(halves, 0, c);
            case AVERAGE, DIFFERENCE -> twoRuns(halves, c / 2, c / 2);
        };
        byte[][] patterns = patterns(matrix, coefficients.size());
        long distinct = Arrays.stream(patterns).map(ByteBuffer::wrap).distinct().count();
        return new Generated(new PatternFactors(loadings, patterns), coefficients, (int) Math.min(distinct, halves));
    }

    private static List<Double> twoRuns(int length, double first, double second) {
        return IntStream.range(0, 2 * length)
                .mapToObj(r -> r < length ? first : second)
                .toList();
    }

    /** The matrix's columns, continued with the opposite signs up to this length. */
    private static byte[][] patterns(HalfSampleMatrix matrix, int length) {
        int rows = matrix.replicates();
        Heap.require(
                matrix.labels().size() * (length + SampleStructure.BYTES_PER_PSU),
                "A design of " + Phrases.whole(length) + " replicates from a matrix of "
                        + Phrases.whole(matrix.labels().size()) + " columns",
                "Ask for fewer replicates.");
        byte[][] patterns = new byte[matrix.labels().size()][length];
        for (int column = 0; column < patterns.length; column++) {
            for (int r = 0; r < length; r++) {
                patterns[column][r] = (byte) (r < rows ? matrix.sign(r, column) : -matrix.sign(r - rows, column));
            }
        }
        return patterns;
    }

    /**
     * Successive differences (Fay and Train 1995), around a circle in each stratum: a total gets half the sum of the
     * squared differences between neighbours. That is exact while each difference has its own column. Later ones
     * reuse the columns with random signs, so that their cross products average 0 even under a trend.
     */
    static Generated successiveDifferences(SampleStructure structure, HalfSampleMatrix matrix, long seed) {
        int columns = matrix.labels().size();
        Draws draws = new Draws(seed, 0);
        Loadings loadings = new Loadings(structure);
        for (VarianceStratum stratum : structure.strata()) {
            for (int g = 0; g < stratum.units(); g++) {
                int unit = stratum.first() + g;
                int before = Math.floorMod(g - 1, stratum.units());
                double step = (unit < columns ? 1 : 2 * draws.below(2) - 1) / Math.sqrt(8);
                loadings.add(unit, unit % columns, step * stratum.tilt(g));
                loadings.add(stratum.first() + before, unit % columns, -step * stratum.tilt(before));
            }
        }
        int replicates = matrix.replicates();
        return new Generated(
                new PatternFactors(loadings, patterns(matrix, replicates)),
                Collections.nCopies(replicates, 4.0 / replicates),
                columns);
    }
}
