package org.halfsample.weighting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.design.step.MarginRows;
import org.halfsample.replicate.kernel.KeptCodes;
import org.halfsample.replicate.kernel.KeptNumbers;
import org.halfsample.replicate.kernel.KeptWeights;
import org.halfsample.table.Execution;
import org.halfsample.weighting.solver.Profiles;

/** With the total of a column, limits or households, every row has its own factor, so its variables are kept. */
final class RowSample implements CalibrationSample {
    private final Fitting fitting;
    private final MarginRows variables;
    private final KeptWeights weights;
    private final KeptCodes cellOfRow = new KeptCodes();
    private final List<KeptNumbers> values;
    private int[] live = {};

    RowSample(Fitting fitting, MarginRows variables, int margins, boolean counted) {
        this.fitting = fitting;
        this.variables = variables;
        this.weights = new KeptWeights(
                fitting.weights,
                fitting.scan.source(),
                "Calibration to the total of a column, with limits or by household",
                counted);
        this.values = Stream.generate(KeptNumbers::new).limit(margins).toList();
    }

    @Override
    public void add(int rows, int[] cells) {
        weights.add(rows, 64 + 28 * values.size());
        cellOfRow.add(cells, rows);
        fitting.equations.addEach(rows, cells);
        for (int margin = 0; margin < values.size(); margin++) {
            double[] batch = variables.values(margin);
            if (batch != null) {
                values.get(margin).add(batch, rows);
            }
        }
    }

    @Override
    public Profiles profiles(int controls) {
        fitting.warnings.addAll(fitting.weights.finish());
        live = cellOfRow.present();
        int[] cells = cellOfRow.at(live);
        int[][] levels = new int[values.size()][];
        double[][] numbers = new double[values.size()][];
        Arrays.setAll(
                levels,
                margin -> Arrays.stream(cells)
                        .map(cell -> variables.levels().get(cell)[margin])
                        .toArray());
        Arrays.setAll(
                numbers,
                margin -> variables.values(margin) == null
                        ? new double[0]
                        : values.get(margin).at(live));
        return new Profiles(levels, numbers, controls);
    }

    @Override
    public double[] rows() {
        return DoubleStream.generate(() -> 1).limit(live.length).toArray();
    }

    @Override
    public double[] full() {
        return weights.full(live);
    }

    @Override
    public void forEachReplicate(Execution execution, KeptWeights.Visitor solver) {
        weights.visit(live, execution, () -> solver);
    }

    @Override
    public void report(double[] factors) {
        double[] full = full();
        IntStream.range(0, full.length)
                .filter(j -> full[j] != 0)
                .forEach(j -> fitting.count(1, full[j], full[j] * full[j], factors[j]));
    }
}
