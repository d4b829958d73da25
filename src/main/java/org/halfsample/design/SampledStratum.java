package org.halfsample.design;

import java.util.List;
import org.halfsample.table.Label;

/**
 * A stratum as it was read.
 *
 * @param label its name
 * @param size its number of PSUs
 * @param psus its PSUs, sorted by label; empty if they are {@linkplain Sample#numbered numbered}
 * @param parts its second-stage units, sorted by PSU and label
 * @param fraction its sampling fraction; 0 without a finite population correction
 * @param certain whether all its PSUs were certain to be drawn
 * @param collapseBy its values in the column that orders strata for collapsing
 * @param collapseWithin its values in the column that bounds collapsing
 */
record SampledStratum(
        Label label,
        int size,
        List<SampledUnit> psus,
        List<SampledUnit> parts,
        double fraction,
        boolean certain,
        List<Label> collapseBy,
        List<Label> collapseWithin) {}
