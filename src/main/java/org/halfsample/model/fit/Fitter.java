package org.halfsample.model.fit;

import java.util.List;
import java.util.Map;
import org.halfsample.model.terms.Frame;
import org.halfsample.model.terms.Layout;
import org.halfsample.table.Execution;
import org.halfsample.table.Internal;

/** Fits a regression to the cases of a scan. */
@Internal
public interface Fitter {
    /** Takes the current batch, once its cases are read. */
    void read(int rows, int domains);

    /** Fits each domain's model in the full sample and in every replicate. */
    Map<Integer, DomainFit> fit(List<Frame> frames, Selector selector, Execution execution);

    /** Leaves collinear regressors out. */
    interface Selector {
        /**
         * Chooses among a domain's regressors.
         *
         * @param frame the domain
         * @param matrix the full sample's cross products of all its regressors
         * @return those to fit
         */
        Layout select(Frame frame, double[][] matrix);
    }
}
