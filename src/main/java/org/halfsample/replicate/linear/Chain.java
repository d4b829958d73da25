package org.halfsample.replicate.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.design.step.SparseRows;
import org.halfsample.design.step.Step;
import org.halfsample.design.step.StepEquations;
import org.halfsample.table.Internal;

/**
 * The estimating equations of all of a design's adjustments. Their Jacobian J is block triangular, since no step
 * depends on a later one.
 */
@Internal
public final class Chain {
    private final List<Link> links = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();

    /** A step's equations, and the number of its first parameter. */
    private record Link(StepEquations equations, int first) {
        /** A run of its equations' derivatives by a run of parameters, with both numbered from 0. */
        SparseRows part(int firstEquation, int equations, int from, int to) {
            SparseRows.Appender part = new SparseRows.Appender();
            for (int k = firstEquation; k < firstEquation + equations; k++) {
                equations().jacobian().forEach(k - first, (parameter, value) -> {
                    if (parameter >= from && parameter < to) {
                        part.add(parameter - from, value);
                    }
                });
                part.endRow();
            }
            return part.build();
        }
    }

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
                    BlockSolver own = new BlockSolver(link.part(next, count, next, next + count));
                    blocks.add(new Block(next, own, link.part(next, count, 0, next)));
                    next += count;
                }
            }
        }
    }

    /** The size of the largest dense system that solving a step's equations takes, after so many parameters. */
    public static int coupled(StepEquations equations, int earlier) {
        Link link = new Link(equations, earlier);
        int next = earlier;
        int largest = 0;
        for (int count : equations.blocks()) {
            largest = Math.max(largest, new Coupling(link.part(next, count, next, next + count)).largest());
            next += count;
        }
        return largest;
    }

    /** Replaces a statistic's derivatives a by the parameters with b, where Jᵀb = a. */
    void solve(double[] vector) {
        for (int b = blocks.size() - 1; b >= 0; b--) {
            Block block = blocks.get(b);
            block.own().solve(vector, block.first());
            for (int k = 0; k < block.earlier().rows(); k++) {
                if (vector[block.first() + k] != 0) {
                    block.earlier().addTo(k, -vector[block.first() + k], vector, 0);
                }
            }
        }
    }

    /** A row for each equation, with its sum in each variance unit. */
    SparseRows sumsByEquation() {
        return SparseRows.stacked(links.stream()
                .map(link ->
                        link.equations().unitSums().transposed(link.equations().size()))
                .toList());
    }

    /** Adds the controls' covariance matrix times b to a vector. */
    void addControlCovariances(double[] solved, double[] vector) {
        for (Link link : links) {
            SparseRows errors = link.equations().controlErrors();
            for (int j = 0; j < errors.rows(); j++) {
                errors.addTo(j, errors.dot(j, solved, link.first()), vector, link.first());
            }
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
