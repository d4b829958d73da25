package org.halfsample.knime.supplied;

import org.halfsample.design.Method;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.widget.choices.Label;

/** The methods that may have made supplied replicates, as the dialog offers them. R is their number. */
enum SuppliedMethodChoice {
    @Label(value = "Not stated", description = "Give a scale or the coefficients.")
    NOT_STATED(null),
    @Label(value = "Balanced half-samples (BRR)", description = "1/R.")
    BRR(Method.BRR),
    @Label(value = "Fay's half-samples", description = "1/(R k²), where k is 1 minus Fay's coefficient.")
    FAY(Method.FAY),
    @Label(value = "Jackknife without strata (JK1)", description = "(R - 1)/R.")
    JK1(Method.JK1),
    @Label(value = "Jackknife with strata (JKn)", description = "They depend on the strata, so give the coefficients.")
    JKN(Method.JKN),
    @Label(value = "Paired jackknife (JK2)", description = "1. If both directions were used, give the scale 0.5.")
    JK2(Method.JK2),
    @Label(value = "Random groups", description = "1/(R(R - 1)).")
    RANDOM_GROUPS(Method.RANDOM_GROUPS),
    @Label(value = "Direct replication in zones", description = "They depend on the zones, so give the coefficients.")
    ZONES(Method.ZONES),
    @Label(value = "Bootstrap", description = "1/R.")
    BOOTSTRAP(Method.BOOTSTRAP),
    @Label(value = "Successive differences", description = "4/R.")
    SDR(Method.SDR);

    final @Nullable Method method;

    SuppliedMethodChoice(@Nullable Method method) {
        this.method = method;
    }
}
