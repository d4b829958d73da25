package org.halfsample.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.design.sample.VarianceStratum;
import org.halfsample.design.scheme.Generated;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;

/**
 * Where half-samples give some PSU a negative factor.
 *
 * @param strata the labels of those strata
 * @param lowest the lowest factor
 */
record NegativeFactors(List<String> strata, double lowest) {
    static final NegativeFactors NONE = new NegativeFactors(List.of(), 0);

    static NegativeFactors of(SampleStructure structure, Generated generated) {
        double lowest = 0;
        List<String> strata = new ArrayList<>();
        for (VarianceStratum stratum : structure.strata()) {
            double least = stratum.psus() == 2 ? 0 : lowestFactor(stratum, generated);
            if (least < -1e-12) {
                strata.add(stratum.label());
                lowest = Math.min(lowest, least);
            }
        }
        return new NegativeFactors(strata, lowest);
    }

    private static double lowestFactor(VarianceStratum stratum, Generated generated) {
        double lowest = 1;
        for (int unit = stratum.first(); unit < stratum.first() + stratum.units(); unit++) {
            for (int r = 1; r <= generated.coefficients().size(); r++) {
                lowest = Math.min(lowest, generated.factors().factor(unit, r));
            }
        }
        return lowest;
    }

    boolean exist() {
        return !strata.isEmpty();
    }

    /** The warning for replicates that have these factors, and were made with this ρ. */
    String warning(double fay) {
        double safe = Math.ceil(20 * (1 - (1 - fay) / (1 - lowest)) + 1e-9) / 20;
        return "Some replicate weights are negative (factors down to " + String.format(Locale.ROOT, "%.2f", lowest)
                + ") in " + where() + ". Totals are not harmed, but other standard errors can be far too large, above"
                + " all in small groups. Fay's method with a coefficient of " + Phrases.number(safe)
                + " or more avoids them.";
    }

    /** The notice that Fay's method took the place of replicates with these factors. */
    String avoidedBy(double fay) {
        return "Fay's method with a coefficient of " + Phrases.number(fay) + " was used, since plain BRR would need"
                + " negative weights in " + where() + ". Name a method to choose for yourself " + Setting.METHOD.hint()
                + ".";
    }

    private String where() {
        return (strata.size() == 1 ? "stratum " : "strata ") + Phrases.list(strata) + ", with more than two PSUs";
    }
}
