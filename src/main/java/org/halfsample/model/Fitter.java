package org.halfsample.model;

import java.util.Map;
import org.halfsample.table.Execution;

/** Fits one family of regression to the cases of a scan. */
interface Fitter {
    /** Takes the current batch, once its cases are read. */
    void read(int rows, int domains);

    /** Fits each domain's model, with the regressors that the selector keeps. */
    Map<Integer, DomainFit> fit(Map<Integer, Layout> layouts, Selector selector, Execution execution);

    /** Leaves collinear regressors out. */
    interface Selector {
        /**
         * Chooses among a domain's regressors.
         *
         * @param domain the domain
         * @param matrix the full sample's cross products of all its regressors
         * @return those to fit
         */
        Layout select(int domain, double[][] matrix);
    }
}
