package org.halfsample.cli;

import org.halfsample.design.Method;

/** The words of {@code --method}: each replication scheme, and the three spellings of linearisation. */
enum MethodChoice {
    BRR,
    FAY,
    JK1,
    JKN,
    JK2,
    RANDOM_GROUPS,
    ZONES,
    BOOTSTRAP,
    SDR,
    LINEARISATION,
    LINEARIZATION,
    TAYLOR;

    boolean isLinearisation() {
        return this == LINEARISATION || this == LINEARIZATION || this == TAYLOR;
    }

    /** The scheme of any choice but linearisation. */
    Method scheme() {
        return Method.valueOf(name());
    }
}
