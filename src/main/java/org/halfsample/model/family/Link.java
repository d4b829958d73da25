package org.halfsample.model.family;

import org.halfsample.table.Internal;

/** How a row's predictions follow from its linear predictors. Each method fills an entry for every prediction. */
@Internal
public interface Link {
    /** The number of predictions: one mean, or a probability for each level of the response. */
    int predictions();

    /** The predictions. */
    void means(double[] eta, double[] out);

    /** Their derivatives in a direction of the linear predictors. */
    void slopes(double[] eta, double[] direction, double[] out);

    /** The derivatives of those with respect to one linear predictor. */
    void bends(double[] eta, double[] direction, int predictor, double[] out);
}
