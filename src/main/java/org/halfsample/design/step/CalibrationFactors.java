package org.halfsample.design.step;

import java.util.Arrays;
import java.util.List;
import org.halfsample.design.Distance;
import org.halfsample.table.Internal;
import org.halfsample.table.Scan;

/** Factors g(xᵀλ), with a coefficient for each control total and set. */
@Internal
public final class CalibrationFactors extends StepFactors {
    private final List<Margin> margins;
    private final Link link;
    private final double[][] sets;

    /** Takes the coefficients by set and control total, without copying them. */
    public CalibrationFactors(List<Margin> margins, Link link, double[][] sets) {
        this.margins = List.copyOf(margins);
        this.link = link;
        this.sets = sets;
    }

    /** The margins. */
    public List<Margin> margins() {
        return margins;
    }

    /** The form of the factors. */
    public Link link() {
        return link;
    }

    /** The numbers of each set, not to be changed. */
    public double[][] sets() {
        return sets;
    }

    @Override
    public List<String> columns() {
        return margins.stream()
                .flatMap(margin -> margin.columns().stream())
                .distinct()
                .toList();
    }

    @Override
    public List<String> classColumns() {
        return Margin.classColumns(margins);
    }

    @Override
    public List<String> totalled() {
        return Margin.totalled(margins);
    }

    @Override
    public boolean isByClass() {
        return margins.stream().allMatch(margin -> margin.of() == null);
    }

    @Override
    public int parameters() {
        return sets[0].length;
    }

    @Override
    Applier in(Scan scan) {
        return new Rows(new MarginRows(scan, margins, margin -> margin.classes().in(scan)));
    }

    /** The factors of one scan's rows. */
    private final class Rows implements Applier {
        private final MarginRows variables;
        private int[] cells = {};

        Rows(MarginRows variables) {
            this.variables = variables;
        }

        @Override
        public int[] read(int rows, boolean[] live) {
            cells = variables.read(rows, live);
            return cells;
        }

        @Override
        public double factor(int cell, int set) {
            double u = 0;
            for (int level : variables.levels().get(cell)) {
                u += sets[set][level];
            }
            return link.factor(u);
        }

        @Override
        public void apply(int set, int rows, double[] weights, double[] unadjusted, double[] base) {
            int count = variables.levels().size();
            if (isByClass() && count <= rows) {
                double[] factors = new double[count];
                Arrays.setAll(factors, cell -> factor(cell, set));
                for (int i = 0; i < rows; i++) {
                    weights[i] = weights[i] == 0 || cells[i] < 0 ? 0 : weights[i] * factors[cells[i]];
                }
                return;
            }
            for (int i = 0; i < rows; i++) {
                weights[i] = weights[i] == 0 || cells[i] < 0 ? 0 : weights[i] * rowFactor(sets[set], i);
            }
        }

        /** The coefficients are the step's last parameters. */
        @Override
        public void gradient(int row, int parameters, SparseRows.Entries entries) {
            double factor = link.distance() == Distance.RAKING ? 1 : rowFactor(sets[0], row);
            double slope = link.slope(factor) / factor;
            int[] levels = variables.levels().get(cells[row]);
            for (int m = 0; m < levels.length; m++) {
                double[] values = variables.values(m);
                entries.add(parameters - sets[0].length + levels[m], values == null ? slope : slope * values[row]);
            }
        }

        private double rowFactor(double[] coefficients, int i) {
            int[] levels = variables.levels().get(cells[i]);
            double u = 0;
            for (int m = 0; m < levels.length; m++) {
                double[] values = variables.values(m);
                u += values == null ? coefficients[levels[m]] : coefficients[levels[m]] * values[i];
            }
            return link.factor(u);
        }
    }
}
