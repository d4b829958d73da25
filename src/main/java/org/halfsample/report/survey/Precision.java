package org.halfsample.report.survey;

/** What a laid-out table shows of an estimate's precision. */
public enum Precision {
    /** Nothing. */
    NONE,
    /** The standard error, in brackets. */
    SE,
    /** The confidence interval, in brackets. */
    INTERVAL,
    /** The margin of error, behind a plus-minus sign. */
    MARGIN
}
