package org.halfsample.design.step;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.halfsample.design.Distance;
import org.halfsample.table.Internal;
import org.halfsample.table.Scan;

/** Factors g(xᵀλ), with a coefficient for each control total and set. The weights may then be held between limits. */
@Internal
public final class CalibrationFactors extends StepFactors {
    private final CalibrationShape shape;
    private final Link link;
    private final double[][] sets;
    private final int size;

    /** Takes the numbers of each set, without copying them. */
    public CalibrationFactors(CalibrationShape shape, double[][] sets) {
        this.shape = shape;
        this.link = shape.link();
        this.sets = sets;
        this.size = shape.size();
    }

    /** The margins. */
    public List<Margin> margins() {
        return shape.margins();
    }

    /** How the factors follow from the coefficients. */
    public CalibrationShape shape() {
        return shape;
    }

    /** The numbers of each set, not to be changed. */
    public double[][] sets() {
        return sets;
    }

    private Stream<String> householdColumns() {
        return Stream.ofNullable(shape.households()).flatMap(households -> households.keys().columns().stream());
    }

    @Override
    public List<String> columns() {
        return Stream.concat(margins().stream().flatMap(margin -> margin.columns().stream()), householdColumns())
                .distinct()
                .toList();
    }

    @Override
    public List<String> classColumns() {
        return Stream.concat(Margin.classColumns(margins()).stream(), householdColumns())
                .toList();
    }

    @Override
    public List<String> totalled() {
        return Margin.totalled(margins());
    }

    @Override
    public boolean isByClass() {
        return !shape.limited() && shape.households() == null && totalled().isEmpty();
    }

    @Override
    public boolean trims() {
        return shape.limited();
    }

    @Override
    public int parameters() {
        return size;
    }

    @Override
    Applier in(Scan scan) {
        Households households = shape.households();
        return households == null ? new Rows(scan) : new Members(households, scan);
    }

    /** The factors of one scan's rows. */
    private abstract class Calibrated implements Applier {
        int[] cells = {};

        /** The sum xᵀλ of a live row. */
        abstract double predictor(double[] coefficients, int row);

        /** Passes on its x. */
        abstract void variables(int row, SparseRows.Entries entries);

        @Override
        public void apply(int set, int rows, double[] weights, double[] unadjusted, double[] base) {
            double[] numbers = sets[set];
            for (int i = 0; i < rows; i++) {
                weights[i] = weights[i] == 0 || cells[i] < 0 ? 0 : weights[i] * link.factor(predictor(numbers, i));
            }
            for (int i = 0; shape.limited() && i < rows; i++) {
                if (weights[i] != 0) {
                    double times = TrimFactors.multiplicity(unadjusted[i], base[i]);
                    weights[i] = times * Math.max(numbers[size], Math.min(numbers[size + 1], weights[i] / times));
                }
            }
        }

        /** The coefficients are the step's last parameters. */
        @Override
        public void gradient(int row, int parameters, SparseRows.Entries entries) {
            double factor = link.distance() == Distance.RAKING ? 1 : link.factor(predictor(sets[0], row));
            double slope = link.slope(factor) / factor;
            variables(row, (control, x) -> entries.add(parameters - size + control, slope * x));
        }
    }

    /** Rows with variables of their own. */
    private final class Rows extends Calibrated {
        private final MarginRows variables;
        private final boolean byClass = isByClass();

        Rows(Scan scan) {
            this.variables =
                    new MarginRows(scan, margins(), margin -> margin.classes().in(scan), shape.controls()::get);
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
            if (!byClass || count > rows) {
                super.apply(set, rows, weights, unadjusted, base);
                return;
            }
            double[] factors = new double[count];
            Arrays.setAll(factors, cell -> factor(cell, set));
            for (int i = 0; i < rows; i++) {
                weights[i] = weights[i] == 0 || cells[i] < 0 ? 0 : weights[i] * factors[cells[i]];
            }
        }

        @Override
        double predictor(double[] coefficients, int row) {
            int[] levels = variables.levels().get(cells[row]);
            double u = 0;
            for (int m = 0; m < levels.length; m++) {
                double[] values = variables.values(m);
                u += values == null ? coefficients[levels[m]] : coefficients[levels[m]] * values[row];
            }
            return u;
        }

        @Override
        void variables(int row, SparseRows.Entries entries) {
            int[] levels = variables.levels().get(cells[row]);
            for (int m = 0; m < levels.length; m++) {
                double[] values = variables.values(m);
                entries.add(levels[m], values == null ? 1 : values[row]);
            }
        }
    }

    /** Rows that take their household's variables. */
    private final class Members extends Calibrated {
        private final Classes.Finder finder;
        private final SparseRows means;

        Members(Households households, Scan scan) {
            this.finder = households.keys().in(scan);
            this.means = households.means();
        }

        @Override
        public int[] read(int rows, boolean[] live) {
            cells = finder.read(rows, live);
            return cells;
        }

        @Override
        public double factor(int household, int set) {
            return link.factor(means.dot(household, sets[set], 0));
        }

        @Override
        double predictor(double[] coefficients, int row) {
            return means.dot(cells[row], coefficients, 0);
        }

        @Override
        void variables(int row, SparseRows.Entries entries) {
            means.forEach(cells[row], entries);
        }
    }
}
