package org.halfsample.design.step;

import java.util.List;
import java.util.stream.Stream;
import org.halfsample.design.step.PropensityShape.Role;
import org.halfsample.table.Internal;
import org.halfsample.table.Scan;

/** Factors that are one over a fitted probability of response, or those of classes of that probability. */
@Internal
public final class PropensityFactors extends StepFactors {
    private final PropensityShape shape;
    private final double[][] sets;

    /** Takes the numbers of each set, without copying them. */
    public PropensityFactors(PropensityShape shape, double[][] sets) {
        this.shape = shape;
        this.sets = sets;
    }

    /** How the factors follow from the numbers. */
    public PropensityShape shape() {
        return shape;
    }

    /** The numbers of each set, not to be changed. */
    public double[][] sets() {
        return sets;
    }

    @Override
    public List<String> columns() {
        return Stream.concat(classColumns().stream(), totalled().stream()).toList();
    }

    @Override
    public List<String> classColumns() {
        return Stream.concat(Margin.classColumns(shape.terms()).stream(), shape.codes().columns().stream())
                .toList();
    }

    @Override
    public List<String> totalled() {
        return Margin.totalled(shape.terms());
    }

    @Override
    public boolean isByClass() {
        return false;
    }

    @Override
    public int parameters() {
        return shape.coefficients();
    }

    @Override
    Applier in(Scan scan) {
        return new Rows(scan);
    }

    /** The factors of one scan's rows. */
    private final class Rows implements Applier {
        private final Classes.Finder finder;
        private final MarginRows variables;
        private final int width = shape.width();
        private final int bounds = shape.coefficients();
        private final double[] centres =
                shape.centres().stream().mapToDouble(Double::doubleValue).toArray();
        private final Role[] roles = new Role[Scan.BATCH_ROWS];
        private final boolean[] modelled = new boolean[Scan.BATCH_ROWS];
        private int[] cells = {};

        Rows(Scan scan) {
            this.finder = shape.codes().in(scan);
            this.variables =
                    new MarginRows(scan, shape.terms(), term -> term.classes().in(scan));
        }

        @Override
        public int[] read(int rows, boolean[] live) {
            int[] codes = finder.read(rows, live);
            for (int i = 0; i < rows; i++) {
                roles[i] = live[i] ? shape.roles().get(codes[i]) : Role.DROPPED;
                live[i] = roles[i] != Role.DROPPED;
                modelled[i] = roles[i] == Role.RESPONDENT || (live[i] && shape.eligibility());
            }
            cells = variables.read(rows, modelled);
            return cells;
        }

        @Override
        public double factor(int group, int set) {
            throw new UnsupportedOperationException("A propensity has no factor for a whole class.");
        }

        @Override
        public void apply(int set, int rows, double[] weights, double[] unadjusted, double[] base) {
            for (int i = 0; i < rows; i++) {
                weights[i] = weights[i] == 0 || roles[i] == Role.DROPPED ? 0 : weights[i] * rowFactor(sets[set], i);
            }
        }

        private double rowFactor(double[] numbers, int row) {
            double known = shape.eligibility() ? PropensityShape.inverse(logit(numbers, width, row)) : 1;
            if (roles[row] == Role.KEPT) {
                return known;
            }
            double logit = logit(numbers, 0, row);
            int classes = shape.classes();
            return classes == 0
                    ? known * PropensityShape.inverse(logit)
                    : known * numbers[bounds + classes - 1 + PropensityShape.classOf(logit, numbers, bounds, classes)];
        }

        private double logit(double[] numbers, int first, int row) {
            int[] levels = variables.levels().get(cells[row]);
            double logit = 0;
            for (int m = 0; m < levels.length; m++) {
                logit += numbers[first + levels[m]] * value(m, row);
            }
            return logit;
        }

        private double value(int term, int row) {
            double[] values = variables.values(term);
            return values == null ? 1 : values[row] - centres[term];
        }

        @Override
        public void gradient(int row, int parameters, SparseRows.Entries entries) {
            if (roles[row] == Role.RESPONDENT) {
                modelGradient(row, 0, entries);
            }
            if (shape.eligibility()) {
                modelGradient(row, width, entries);
            }
        }

        private void modelGradient(int row, int first, SparseRows.Entries entries) {
            double slope = -1 / PropensityShape.inverse(-logit(sets[0], first, row));
            int[] levels = variables.levels().get(cells[row]);
            for (int m = 0; m < levels.length; m++) {
                entries.add(first + levels[m], slope * value(m, row));
            }
        }
    }
}
