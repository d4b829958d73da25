package org.halfsample.design.known;

import java.util.List;

/**
 * A survey whose files have strata and PSUs. The names are regular expressions, in which letter case does not count.
 *
 * @param survey its usual short name
 * @param weights its full-sample weights
 * @param strata its strata
 * @param psu its PSUs
 * @param advice what else its users must know
 */
record KnownSample(String survey, String weights, String strata, String psu, String advice) {
    /** The survey whose strata and PSUs are jackknife zones and their halves. */
    static final KnownSample ZONED =
            new KnownSample("TIMSS or PIRLS", "TOTWGT", "JKZONE", "JKREP", "Files up to 2011 use only one direction.");

    static final List<KnownSample> ALL = List.of(
            new KnownSample("NHANES", "WTINT(\\dYR|PRP)", "SDMVSTRA", "SDMVPSU", "This weight is for interview items."),
            new KnownSample(
                    "NHANES",
                    "WTMEC(\\dYR|PRP)",
                    "SDMVSTRA",
                    "SDMVPSU",
                    "This weight is for items of the examination. A subsample's file has a weight of its own."),
            new KnownSample("NHIS", "WTFA_A", "PSTRAT", "PPSU", ""),
            // R puts an X before a name that starts with an underscore.
            new KnownSample("BRFSS", "X?_LLCPWT", "X?_STSTR", "X?_PSU", ""),
            new KnownSample("MEPS", "PERWT\\d\\dF", "VARSTR", "VARPSU", ""),
            new KnownSample("NSDUH", "ANALWT2_C", "VESTR_C", "VEREP", ""),
            new KnownSample("NSFG", "WGT\\d{4}_\\d{4}", "VEST", "VECL", ""),
            ZONED);
}
