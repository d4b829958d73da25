package org.halfsample.weighting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.design.step.MarginRows;
import org.halfsample.replicate.kernel.KeptWeights;
import org.halfsample.replicate.kernel.Parallel;
import org.halfsample.table.Execution;
import org.halfsample.weighting.solver.Profiles;

/** Where all margins count rows, the cells' replicate totals are all that calibration needs. */
final class CellSample implements CalibrationSample {
    private final Fitting fitting;
    private final MarginRows variables;
    private final CellWeights weights;
    private double[][] totals = {};

    CellSample(Fitting fitting, MarginRows variables, Execution execution) {
        this.fitting = fitting;
        this.variables = variables;
        this.weights = new CellWeights(fitting.weights, execution);
    }

    @Override
    public void add(int rows, int[] cells) {
        weights.add(rows, cells, variables.levels().size());
        fitting.equations.add(rows, cells);
    }

    @Override
    public Profiles profiles(int controls) {
        fitting.warnings.addAll(weights.finish());
        List<int[]> cells = variables.levels();
        totals = IntStream.range(0, cells.size()).mapToObj(weights::totals).toArray(double[][]::new);
        int[][] levels = IntStream.range(0, cells.get(0).length)
                .mapToObj(
                        margin -> cells.stream().mapToInt(cell -> cell[margin]).toArray())
                .toArray(int[][]::new);
        return new Profiles(levels, new double[levels.length][0], controls);
    }

    @Override
    public double[] rows() {
        return IntStream.range(0, totals.length).mapToDouble(weights::liveRows).toArray();
    }

    @Override
    public double[] full() {
        return set(0);
    }

    private double[] set(int set) {
        return Arrays.stream(totals).mapToDouble(cell -> cell[set]).toArray();
    }

    @Override
    public void forEachReplicate(Execution execution, KeptWeights.Visitor solver) {
        int replicates = fitting.weights.replicates();
        Parallel.run(execution.threads(), replicates, thread -> task -> {
            if (thread == 0) {
                execution.reached((double) task / replicates);
            }
            solver.visit(task + 1, set(task + 1), new double[0]);
        });
    }

    @Override
    public void report(double[] factors) {
        IntStream.range(0, factors.length).forEach(cell -> weights.report(cell, factors[cell], fitting));
    }
}
