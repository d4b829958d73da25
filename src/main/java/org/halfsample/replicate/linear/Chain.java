package org.halfsample.replicate.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.design.step.SparseRows;
import org.halfsample.design.step.Step;
import org.halfsample.design.step.StepEquations;

/**
 * The estimating equations of all of a design's adjustments. Their Jacobian J is block triangular, since no step
 * depends on a later one.
 */
final class Chain {
    private final List<Link> links = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private final int size;

    /** A step's equations, and the number of its first parameter. */
    private record Link(StepEquations equations, int first) {}

    /** A run of parameters, with its equations' derivatives by the earlier ones. */
    private record Block(int first, BlockSolver own, SparseRows earlier) {}

    Chain(List<Step> steps) {
        int next = 0;
        for (Step step : steps) {
            StepEquations equations = step.equations();
            if (equations != null) {
                Link link = new Link(equations, next);
                links.add(link);
                for (int count : equations.blocks()) {
                    blocks.add(block(link, next, count));
                    next += count;
                }
            }
        }
        this.size = next;
    }

    private static Block block(Link link, int first, int count) {
        SparseRows.Appender own = new SparseRows.Appender();
        SparseRows.Appender earlier = new SparseRows.Appender();
        for (int k = first; k < first + count; k++) {
            link.equations().jacobian().forEach(k - link.first(), (parameter, value) -> {
                if (parameter < first) {
                    earlier.add(parameter, value);
                } else if (parameter < first + count) {
                    own.add(parameter - first, value);
                }
            });
            own.endRow();
            earlier.endRow();
        }
        return new Block(first, new BlockSolver(own.build()), earlier.build());
    }

    /** The number of parameters. */
    int size() {
        return size;
    }

    /** Replaces a statistic's derivatives a by the parameters with b, where Jᵀb = a. */
    void solve(double[] vector) {
        for (int b = blocks.size() - 1; b >= 0; b--) {
            Block block = blocks.get(b);
            block.own().solve(vector, block.first());
            for (int k = 0; k < block.earlier().rows(); k++) {
                block.earlier().addTo(k, -vector[block.first() + k], vector, 0);
            }
        }
    }

    /** Passes on a variance unit's sums of the equations' terms. */
    void forEach(int unit, SparseRows.Entries entries) {
        for (Link link : links) {
            link.equations().unitSums().forEach(unit, (k, value) -> entries.add(link.first() + k, value));
        }
    }

    /** Those sums times a vector. */
    double dot(int unit, double[] vector) {
        double sum = 0;
        for (Link link : links) {
            sum += link.equations().unitSums().dot(unit, vector, link.first());
        }
        return sum;
    }

    /** Adds a multiple of those sums to a vector. */
    void addTo(int unit, double times, double[] vector) {
        for (Link link : links) {
            link.equations().unitSums().addTo(unit, times, vector, link.first());
        }
    }

    /** The independent errors that estimated controls give a statistic, from its b. Their squares sum to a variance. */
    double[] controlErrors(double[] solved) {
        return links.stream()
                .flatMapToDouble(link -> IntStream.range(
                                0, link.equations().controlErrors().rows())
                        .mapToDouble(j -> link.equations().controlErrors().dot(j, solved, link.first())))
                .toArray();
    }
}
