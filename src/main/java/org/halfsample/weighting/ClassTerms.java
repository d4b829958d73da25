package org.halfsample.weighting;

import java.util.List;
import org.halfsample.design.step.SparseRows;
import org.halfsample.weighting.Nonresponse.Status;
import org.halfsample.weighting.solver.Derivatives;

/**
 * The equations of weighting classes. A class's parameter is the logarithm of its factor f, and its equation says that
 * the respondents' weights times f sum to those of all its eligible units. Unknown eligibility gives every class a
 * second one of the same kind, for the units whose eligibility is known.
 */
final class ClassTerms implements EquationSums.Terms {
    private final List<ResponseTotals> classes;
    private final ResponseCells cells;
    private final int[] classOfCell;
    private final boolean eligibility;

    ClassTerms(List<ResponseTotals> classes, ResponseCells cells, int[] classOfCell, boolean eligibility) {
        this.classes = classes;
        this.cells = cells;
        this.classOfCell = classOfCell;
        this.eligibility = eligibility;
    }

    /** The derivatives of the logarithms of some cells' factors. */
    SparseRows gradients(int[] sorted) {
        SparseRows.Appender gradients = new SparseRows.Appender();
        for (int cell : sorted) {
            if (cells.status(cell) == Status.RESPONDENT) {
                gradients.add(classOfCell[cell], 1);
            }
            if (eligibility) {
                gradients.add(classes.size() + classOfCell[cell], 1);
            }
            gradients.endRow();
        }
        return gradients.build();
    }

    @Override
    public List<Integer> blocks() {
        return List.of((eligibility ? 2 : 1) * classes.size());
    }

    @Override
    public void of(int cell, SparseRows.Entries equations) {
        int c = classOfCell[cell];
        Status status = cells.status(cell);
        if (status == Status.RESPONDENT || status == Status.NONRESPONDENT) {
            equations.add(c, status == Status.RESPONDENT ? classes.get(c).responseFactor(0) - 1 : -1);
        }
        if (eligibility) {
            equations.add(
                    classes.size() + c,
                    status == Status.UNKNOWN ? -1 : classes.get(c).eligibilityFactor(0) - 1);
        }
    }

    @Override
    public void derivatives(Derivatives sums) {
        for (int c = 0; c < classes.size(); c++) {
            ResponseTotals own = classes.get(c);
            sums.add(c, c, own.eligible(0));
            if (eligibility) {
                sums.add(classes.size() + c, classes.size() + c, own.known(0) * own.eligibilityFactor(0));
            }
        }
    }
}
