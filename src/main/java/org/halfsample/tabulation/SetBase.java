package org.halfsample.tabulation;

/** The rows of which the items of a multi-response set are shares. Among them a blank item counts as not chosen. */
public enum SetBase {
    /** Those with a value in at least one item. */
    ANSWERED,
    /** All rows, also those whose items are all blank. */
    ALL
}
