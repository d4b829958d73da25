package org.halfsample.tabulation;

import org.halfsample.estimate.ProportionInterval;
import org.halfsample.estimate.Standard;
import org.halfsample.table.Internal;
import org.jspecify.annotations.Nullable;

/**
 * How the figures of a {@link SurveyTable} are made, with its style's defaults filled in.
 *
 * @param style the kind of table
 * @param figure what the cells of categories hold
 * @param pValues whether each variable is tested against each banner
 * @param letters whether the columns of a banner are compared
 * @param significance the level of those comparisons
 * @param holm whether they are adjusted
 * @param confidence the level of intervals
 * @param interval the interval of percentages
 * @param censusMargin whether a margin of error is 1.645 standard errors
 * @param reliability the rules that suppress or flag
 * @param standard the standard population, if there is one
 */
@Internal
public record Rules(
        Style style,
        Figure figure,
        boolean pValues,
        boolean letters,
        double significance,
        boolean holm,
        double confidence,
        ProportionInterval interval,
        boolean censusMargin,
        Reliability reliability,
        @Nullable Standard standard) {
    /** Whether shares need the degrees of freedom of their own PSUs, and the time that the NCHS standards take. */
    boolean judgesShares() {
        return reliability.followsNchs() || interval == ProportionInterval.KORN_GRAUBARD;
    }
}
