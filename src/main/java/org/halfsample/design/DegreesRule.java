package org.halfsample.design;

/** Whose PSUs and strata give an estimate its degrees of freedom. */
public enum DegreesRule {
    /** Those of the whole design, for every group alike. */
    DESIGN,
    /** The PSUs that hold the estimate's rows, less the strata that do, but never more than the design's. */
    DOMAIN
}
