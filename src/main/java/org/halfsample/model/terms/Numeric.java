package org.halfsample.model.terms;

import java.util.function.Supplier;
import org.halfsample.table.Internal;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.Scan;

/**
 * A numeric variable of a model: a predictor, or a further column of its curve.
 *
 * @param variable the predictor
 * @param curve its shape
 * @param column which of that shape's columns this is
 */
@Internal
public record Numeric(String variable, Curve curve, int column) {
    public String name() {
        return variable + curve.suffix(column);
    }

    /** Its value where the predictor has this one. */
    public double value(double x) {
        return curve.value(column, x);
    }

    /** Its derivative there. */
    public double slope(double x) {
        return curve.slope(column, x);
    }

    /** What gives its values in a scan's current batch, given the predictor's. */
    public Supplier<double[]> of(NumberColumn predictor) {
        if (column == 0) {
            return predictor::values;
        }
        double[] derived = new double[Scan.BATCH_ROWS];
        return () -> {
            double[] values = predictor.values();
            for (int i = 0; i < Math.min(values.length, derived.length); i++) {
                derived[i] = value(values[i]);
            }
            return derived;
        };
    }
}
