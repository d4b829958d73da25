package org.halfsample.weighting.solver;

import org.halfsample.table.Internal;

/** Takes terms of the derivatives of equations by parameters. */
@Internal
public interface Derivatives {
    /** Adds to one derivative. */
    void add(int equation, int parameter, double value);
}
