package org.halfsample.report.survey;

/** A row that states the base of each column. */
public enum BaseRow {
    /** The rows of the sample. */
    UNWEIGHTED,
    /** The sum of their weights. */
    WEIGHTED,
    /** Kish's effective base, which allows for unequal weights but not for clusters or strata. */
    EFFECTIVE
}
