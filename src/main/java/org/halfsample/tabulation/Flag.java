package org.halfsample.tabulation;

import org.halfsample.table.Internal;

/** Why an estimate is suppressed, or shown with a caution. */
@Internal
public enum Flag {
    SUPPRESSED_BY_BASE("small base"),
    SUPPRESSED_BY_NCHS("unreliable"),
    SUPPRESSED_BY_CV("high cv"),
    BASE("small base"),
    NCHS("unreliable"),
    NCHS_REVIEW("review"),
    NCHS_COMPLEMENT("complement unreliable"),
    CV("high cv");

    private final String words;

    Flag(String words) {
        this.words = words;
    }

    /** Whether the estimate is withheld. */
    public boolean suppresses() {
        return compareTo(BASE) < 0;
    }

    /** How the tidy table names it. */
    String words() {
        return words;
    }
}
