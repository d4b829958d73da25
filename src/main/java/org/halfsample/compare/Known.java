package org.halfsample.compare;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Variance;

/**
 * The estimates that contrasts are made of.
 *
 * @param keys the keys of all of them
 * @param chooser gives those in some rows, in a form whose covariances one variance can give
 */
record Known(Keys keys, Function<List<Integer>, Chosen> chooser) {
    /**
     * Some estimates.
     *
     * @param estimates each by its row
     * @param variance what gives their functions' standard errors
     */
    record Chosen(Map<Integer, Estimate> estimates, Variance variance) {}
}
