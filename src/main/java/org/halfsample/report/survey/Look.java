package org.halfsample.report.survey;

import java.util.List;
import java.util.OptionalInt;
import org.halfsample.tabulation.Style;

/**
 * The settings of a {@link TableLayout}, with the style's defaults filled in.
 *
 * @param style the kind of table
 * @param precision what follows each estimate
 * @param counts whether the rows of the sample in each category are shown
 * @param bases the rows that state the bases
 * @param decimals those of percentages and numeric variables, if they were chosen
 */
record Look(Style style, Precision precision, boolean counts, List<BaseRow> bases, OptionalInt decimals) {
    /** Whether a cell has room for its count or spread, as in 1,234 (12.3%); otherwise those get rows of their own. */
    boolean isCompact() {
        return style == Style.PAPER && precision == Precision.NONE;
    }
}
