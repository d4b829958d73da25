package org.halfsample.design;

import org.halfsample.table.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What the user chose for a design's variances, beside its replicates.
 *
 * @param rule whose PSUs and strata give the degrees of freedom
 * @param degrees the number that was chosen in place of PSUs less strata; null for none
 * @param compared whether results show the linearised standard error beside the replicated one
 */
@Internal
public record VarianceChoices(DegreesRule rule, @Nullable Double degrees, boolean compared) {
    /** Nothing was chosen. */
    public static final VarianceChoices USUAL = new VarianceChoices(DegreesRule.DESIGN, null, false);
}
