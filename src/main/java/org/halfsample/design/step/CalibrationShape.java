package org.halfsample.design.step;

import java.util.Collections;
import java.util.List;
import org.halfsample.table.Internal;
import org.jspecify.annotations.Nullable;

/**
 * How calibration factors follow from their coefficients.
 *
 * @param margins the margins
 * @param link the form of the factors
 * @param controls the control that each level of all margins belongs to, since levels may be merged
 * @param households those whose members share a factor; null if each row has its own
 * @param limited whether each set of coefficients ends in a lower and an upper limit of the weights
 */
@Internal
public record CalibrationShape(
        List<Margin> margins,
        Link link,
        List<Integer> controls,
        @Nullable Households households,
        boolean limited) {
    public CalibrationShape {
        margins = List.copyOf(margins);
        controls = List.copyOf(controls);
    }

    /** The number of coefficients. */
    public int size() {
        return Collections.max(controls) + 1;
    }
}
