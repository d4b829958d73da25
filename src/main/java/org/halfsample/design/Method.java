package org.halfsample.design;

import org.halfsample.table.Internal;

/** The replication schemes. Each names the coefficient c of a replicate's squared departure, for R replicates. */
public enum Method {
    /** Balanced repeated replication: half-samples with factors 0 and 2; c = 1/R. */
    BRR,
    /** Fay's half-samples, with factors ρ and 2 - ρ; c = 1/(R(1 - ρ)²). */
    FAY,
    /** The jackknife that drops one PSU of an unstratified sample; c = (R - 1)/R. */
    JK1,
    /** The jackknife that drops one of a stratum's n PSUs; c = (n - 1)/n. */
    JKN,
    /** The paired jackknife, which drops a stratum's first PSU and doubles its second; c = 1. */
    JK2,
    /** Each replicate is one of R groups that cut across the strata; c = 1/(R(R - 1)). */
    RANDOM_GROUPS,
    /** Direct replication in zones: one of a stratum's n PSUs stands for it; c = 1/(n(n - 1)). */
    ZONES,
    /** The bootstrap of Rao and Wu, which draws n - 1 of a stratum's n PSUs; c = 1/R. */
    BOOTSTRAP,
    /** Successive difference replication, for systematic samples; c = 4/R. */
    SDR;

    /** The method's name in a sentence. */
    @Internal
    public String title() {
        return switch (this) {
            case BRR -> "balanced repeated replication";
            case FAY -> "Fay's balanced repeated replication";
            case JK1 -> "jackknife JK1";
            case JKN -> "jackknife JKn";
            case JK2 -> "paired jackknife JK2";
            case RANDOM_GROUPS -> "random groups";
            case ZONES -> "direct replication in zones";
            case BOOTSTRAP -> "Rao-Wu bootstrap";
            case SDR -> "successive difference replication";
        };
    }

    /** {@return whether replicates are half-samples} */
    public boolean isHalfSample() {
        return this == BRR || this == FAY;
    }

    /** Whether each replicate changes only one stratum, which makes it inconsistent for quantiles. */
    @Internal
    public boolean isJackknife() {
        return this == JK1 || this == JKN || this == JK2;
    }
}
