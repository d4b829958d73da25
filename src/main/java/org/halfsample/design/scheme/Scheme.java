package org.halfsample.design.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.halfsample.design.Complements;
import org.halfsample.design.Method;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.matrix.HalfSampleMatrix;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to generate a sample's replicates again. Design files store it, so what it generates must never
 * change.
 *
 * @param method the method
 * @param fay Fay's ρ; 0 for other methods
 * @param complements whether half-samples are followed by their complements
 * @param bothDirections whether JK2 also doubles the first PSU
 * @param count the number of bootstrap replicates or random groups; 0 where the structure or the matrix decides
 * @param seed the seed of anything random
 * @param matrix the signs of half-samples and successive differences
 * @param byDefault whether nobody chose it, so that work for which it has too many replicates is linearised
 */
@Internal
public record Scheme(
        Method method,
        double fay,
        Complements complements,
        boolean bothDirections,
        int count,
        long seed,
        @Nullable HalfSampleMatrix matrix,
        boolean byDefault) {

    public Generated generate(SampleStructure structure) {
        return structure.isPlain() ? inOneStage(structure) : LayeredFactors.generate(structure, this::inOneStage);
    }

    private Generated inOneStage(SampleStructure structure) {
        return switch (method) {
            case BRR, FAY -> SignSchemes.halfSamples(structure, Objects.requireNonNull(matrix), 1 - fay, complements);
            case SDR -> SignSchemes.successiveDifferences(structure, Objects.requireNonNull(matrix), seed);
            case JK1, JKN -> UnitSchemes.jackknife(structure);
            case JK2 -> UnitSchemes.pairedJackknife(structure, bothDirections);
            case ZONES -> UnitSchemes.zones(structure);
            case RANDOM_GROUPS -> DrawnSchemes.randomGroups(structure, count, seed);
            case BOOTSTRAP -> DrawnSchemes.bootstrap(structure, count, seed);
        };
    }

    /** The scheme in words. */
    String describe() {
        List<String> parts = new ArrayList<>(List.of(method.title()));
        if (method == Method.FAY) {
            parts.add("rho = " + Phrases.number(fay));
        }
        if (bothDirections) {
            parts.add("both directions");
        }
        if (complements != Complements.NONE) {
            parts.add("with complements");
        }
        if (count > 0 || method == Method.SDR) {
            parts.add("seed " + seed);
        }
        if (matrix != null) {
            parts.add("matrix: " + matrix.construction());
        }
        return String.join(", ", parts);
    }
}
