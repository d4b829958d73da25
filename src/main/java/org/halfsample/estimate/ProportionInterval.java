package org.halfsample.estimate;

/** The confidence interval of a proportion. */
public enum ProportionInterval {
    /**
     * The estimate plus and minus t standard errors, which can pass 0 or 1. Where it does so for a proportion that the
     * NCHS standards pass, Korn and Graubard's takes its place.
     */
    WALD,
    /** That interval on the logit scale. It is missing for an estimate of 0 or 1. */
    LOGIT,
    /** The exact binomial interval for the effective sample size (Korn and Graubard 1998). */
    KORN_GRAUBARD,
    /** Wilson's score interval for the effective sample size, with Student's t. */
    WILSON
}
