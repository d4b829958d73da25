package org.halfsample.weighting;

import java.util.List;
import org.halfsample.design.step.SparseRows;

/**
 * The equations of weighting classes. A class's parameter is the logarithm of its factor f, and its equation says that
 * the respondents' weights times f sum to those of all its eligible units.
 */
final class ClassTerms implements EquationSums.Terms {
    private final double[] derivatives;
    private final int[] classOfCell;
    private final double[] terms;
    private final SparseRows.Appender gradients = new SparseRows.Appender();
    private int current;

    ClassTerms(int classes, int cells) {
        this.derivatives = new double[classes];
        this.classOfCell = new int[cells];
        this.terms = new double[cells];
    }

    /** Takes the next cell of the current class, with its weight and the class's factor. */
    void add(int cell, Nonresponse.Status status, double weight, double factor) {
        classOfCell[cell] = current;
        if (status == Nonresponse.Status.RESPONDENT) {
            terms[cell] = factor - 1;
            derivatives[current] += weight * factor;
            gradients.add(current, 1);
        } else if (status == Nonresponse.Status.NONRESPONDENT) {
            terms[cell] = -1;
        }
        gradients.endRow();
    }

    void endClass() {
        current++;
    }

    /** The derivatives of the logarithms of the cells' factors, in the order in which the cells were added. */
    SparseRows gradients() {
        return gradients.build();
    }

    @Override
    public List<Integer> blocks() {
        return List.of(derivatives.length);
    }

    @Override
    public void of(int cell, SparseRows.Entries equations) {
        equations.add(classOfCell[cell], terms[cell]);
    }

    @Override
    public void derivatives(EquationSums.Derivatives sums) {
        for (int k = 0; k < derivatives.length; k++) {
            sums.add(k, k, derivatives[k]);
        }
    }
}
