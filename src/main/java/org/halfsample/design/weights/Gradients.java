package org.halfsample.design.weights;

import java.util.Arrays;
import java.util.List;
import org.halfsample.design.step.AppliedStep;
import org.halfsample.design.step.SparseRows;
import org.halfsample.table.Internal;
import org.halfsample.table.Scan;

/**
 * For each row of a batch, the derivatives of the logarithm of its full-sample weight by the parameters of the design's
 * adjustments, which are numbered through the chain. A row has few that are not 0.
 */
@Internal
public final class Gradients {
    private final List<AppliedStep> steps;
    private final int[] starts = new int[Scan.BATCH_ROWS + 1];
    private final SparseRows.Entries appender = this::append;
    private int[] parameters = new int[Scan.BATCH_ROWS];
    private double[] values = new double[Scan.BATCH_ROWS];
    private int offset;
    private int size;

    Gradients(List<AppliedStep> steps) {
        this.steps = steps;
    }

    void read(int rows, double[] full) {
        size = 0;
        for (int i = 0; i < rows; i++) {
            offset = 0;
            for (int s = 0; full[i] != 0 && s < steps.size(); s++) {
                steps.get(s).gradient(i, appender);
                offset += steps.get(s).parameters();
            }
            starts[i + 1] = size;
        }
    }

    private void append(int parameter, double value) {
        if (size == values.length) {
            parameters = Arrays.copyOf(parameters, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        parameters[size] = offset + parameter;
        values[size++] = value;
    }

    /** Appends the batch's rows to a matrix. */
    public void appendTo(SparseRows.Appender matrix, int rows) {
        for (int i = 0; i < rows; i++) {
            for (int e = starts[i]; e < starts[i + 1]; e++) {
                matrix.add(parameters[e], values[e]);
            }
            matrix.endRow();
        }
    }

    /** The number of a row's first entry, which is where those of the row before end. */
    public int start(int row) {
        return starts[row];
    }

    /** An entry's parameter. */
    public int parameter(int entry) {
        return parameters[entry];
    }

    /** An entry's derivative. */
    public double value(int entry) {
        return values[entry];
    }
}
