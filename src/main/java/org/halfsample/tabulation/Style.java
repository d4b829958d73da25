package org.halfsample.tabulation;

/** A ready kind of table. It only sets defaults, each of which can be changed. */
public enum Style {
    /** A paper's Table 1: sample counts with percentages, means with standard deviations, and p-values. */
    PAPER,
    /** An official release: estimates with Korn and Graubard's intervals, suppressed by the NCHS standards. */
    RELEASE,
    /** A market researcher's banner: whole percentages with significance letters, p-values and effective bases. */
    BANNER
}
