package org.halfsample.replicate.inference;

import java.util.List;
import org.halfsample.design.DegreesRule;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.design.sample.UnitCount;
import org.halfsample.table.Internal;
import org.jspecify.annotations.Nullable;

/** Gives a statistic the degrees of freedom of its own PSUs and strata, where those are known. */
@Internal
public final class DomainDegrees {
    /** For a design whose PSUs are unknown or do not matter. */
    public static final DomainDegrees UNKNOWN = new DomainDegrees(null, false);

    private final @Nullable SampleStructure structure;
    private final boolean ruling;
    private @Nullable UnitCount count;

    private DomainDegrees(@Nullable SampleStructure structure, boolean ruling) {
        this.structure = structure;
        this.ruling = ruling;
    }

    /** Those of a design. */
    public static DomainDegrees of(SurveyDesign design) {
        return new DomainDegrees(design.structure(), design.choices().rule() == DegreesRule.DOMAIN);
    }

    /** Whether every estimate takes its own, and not only the proportions that NCHS's standards judge. */
    boolean areRuling() {
        return ruling;
    }

    /** The least over a statistic's imputations, and never more than the design's. */
    double of(List<Series> imputations, double ofDesign) {
        if (structure == null) {
            return ofDesign;
        }
        if (count == null) {
            count = new UnitCount(structure);
        }
        double least = ofDesign;
        for (Series series : imputations) {
            least = Math.min(least, series.reach().degreesOfFreedom(count, ofDesign));
        }
        return least;
    }
}
