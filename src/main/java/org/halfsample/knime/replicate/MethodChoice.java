package org.halfsample.knime.replicate;

import org.halfsample.design.Method;
import org.knime.node.parameters.widget.choices.Label;

/** The replication schemes, as the dialog offers them, each with the advice that it shows. */
enum MethodChoice {
    @Label(
            value = "Fay's half-samples (recommended)",
            description = "Weights one PSU of each stratum up and the other down. Larger strata are handled exactly.")
    FAY(Method.FAY, """
            It suits a sample of strata with a few PSUs each, and every statistic. Choose another method to match a \
            producer's own, or the bootstrap for thousands of PSUs or unclustered rows."""),
    @Label(
            value = "Balanced half-samples (BRR)",
            description = "As Fay's, but one PSU is doubled and the other dropped.")
    BRR(
            Method.BRR,
            "To match published BRR figures. A small group can vanish from a half-sample, which Fay's method avoids."),
    @Label(value = "Rao-Wu bootstrap", description = "Draws n - 1 of a stratum's n PSUs with replacement.")
    BOOTSTRAP(
            Method.BOOTSTRAP,
            "For very many PSUs, or rows that were drawn singly. Standard errors vary a little with the seed."),
    @Label(value = "Jackknife with strata (JKn)", description = "Drops one PSU at a time within its stratum.")
    JKN(Method.JKN, "For strata with many PSUs, or to match R's default. It takes a replicate for each PSU."),
    @Label(
            value = "Jackknife without strata (JK1)",
            description = "Drops one PSU at a time from a sample without strata.")
    JK1(Method.JK1, "For a sample without strata. It takes a replicate for each PSU."),
    @Label(value = "Paired jackknife (JK2)", description = "Drops a stratum's first PSU and doubles its second.")
    JK2(Method.JK2, "For TIMSS, PIRLS and other samples whose producer uses it. Each stratum needs two PSUs."),
    @Label(
            value = "Successive differences",
            description = "Compares each PSU with its neighbours in the design's sort order.")
    SDR(Method.SDR, "For a systematic sample from a sorted list. Give that order in Survey Design."),
    @Label(value = "Random groups", description = "Each replicate is one group of PSUs that cuts across the strata.")
    RANDOM_GROUPS(
            Method.RANDOM_GROUPS, "For a sample drawn as independent subsamples. Few groups give wide intervals."),
    @Label(value = "Direct replication in zones", description = "One PSU at a time stands for its whole stratum.")
    ZONES(Method.ZONES, "For a sample drawn as independent subsamples within each zone, with the zones as strata.");

    final Method method;
    final String advice;

    MethodChoice(Method method, String advice) {
        this.method = method;
        this.advice = advice;
    }
}
