package org.halfsample.model;

import java.util.Map;
import org.halfsample.table.Execution;

/** Fits one family of regression to the cases of a scan. */
interface Fitter {
    /** Takes the current batch, once its cases are read. */
    void read(int rows, int domains);

    /** Fits each domain's model, without its collinear regressors. */
    Map<Integer, DomainFit> fit(Map<Integer, Layout> layouts, Execution execution);
}
