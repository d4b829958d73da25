package org.halfsample.weighting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.halfsample.weighting.solver.CountedQuantile;

/** The binned quantile against its definition. */
class CountedQuantileTest {
    private static double byDefinition(double[] values, double[] counts, double probability) {
        Map<Double, Double> sums = new TreeMap<>();
        IntStream.range(0, values.length)
                .filter(j -> values[j] > 0)
                .forEach(j -> sums.merge(values[j], counts[j], Double::sum));
        double target =
                probability * sums.values().stream().mapToDouble(count -> count).sum();
        double count = 0;
        double last = 0;
        for (Map.Entry<Double, Double> entry : sums.entrySet()) {
            count += entry.getValue();
            last = entry.getKey();
            if (count >= target) {
                break;
            }
        }
        return last;
    }

    /** Counts and probabilities are binary fractions, so that the definition's sums are exact. */
    @Property(tries = 60, seed = "1")
    void itIsTheFirstValueToReachItsShare(@ForAll long seed, @ForAll boolean tied, @ForAll boolean negative) {
        Random random = new Random(seed);
        double spread = Math.pow(10, random.nextInt(-14, 3));
        double[] values = random.doubles(random.nextInt(1 << random.nextInt(1, 14)))
                .map(draw -> draw < 0.1 ? 0 : Math.exp(spread * (tied ? Math.rint(5 * draw) : draw)))
                .toArray();
        double[] counts = random.ints(values.length, negative ? -2 : 1, 4)
                .mapToDouble(halves -> halves / 2.0)
                .toArray();
        CountedQuantile quantiles = new CountedQuantile(values, counts);
        for (int sixteenths = 0; sixteenths <= 16; sixteenths++) {
            assertEquals(byDefinition(values, counts, sixteenths / 16.0), quantiles.at(sixteenths / 16.0));
        }
    }
}
