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
 * Where replicates give some unit a negative factor. Half-samples can, and so can any scheme that moves a PSU and its
 * second-stage units in the same replicate.
 *
 * @param strata the labels of those strata
 * @param lowest the lowest factor
 * @param twoStages whether the design has a second stage
 */
record NegativeFactors(List<String> strata, double lowest, boolean twoStages) {
    static NegativeFactors of(Method method, SampleStructure structure, Generated generated) {
        boolean stagesTogether = structure.hasSecondStage() && !method.isJackknife() && method != Method.ZONES;
        double lowest = 0;
        List<String> strata = new ArrayList<>();
        for (VarianceStratum stratum : structure.strata()) {
            boolean possible = stratum.isSecondStage() ? stagesTogether : method.isHalfSample() && stratum.psus() > 2;
            double least = possible ? lowestFactor(stratum, generated) : 0;
            if (least < -1e-12) {
                strata.add(stratum.label());
                lowest = Math.min(lowest, least);
            }
        }
        return new NegativeFactors(strata, lowest, structure.hasSecondStage());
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
    String warning(Method method, double fay) {
        double safe = Math.ceil(20 * (1 - (1 - fay) / (1 - lowest)) + 1e-9) / 20;
        return "Some replicate weights are negative (factors down to " + String.format(Locale.ROOT, "%.2f", lowest)
                + ") in " + where() + ". Totals are not harmed, but other standard errors can be far too large, above"
                + " all in small groups. "
                + (method.isHalfSample()
                        ? "Fay's method with a coefficient of " + Phrases.number(safe) + " or more"
                        : "The jackknife JKn")
                + " avoids them.";
    }

    /** The notice that Fay's method took the place of replicates with these factors. */
    String avoidedBy(double fay) {
        return "Fay's method with a coefficient of " + Phrases.number(fay) + " was used, since plain BRR would need"
                + " negative weights in " + where() + ". Name a method to choose for yourself " + Setting.METHOD.hint()
                + ".";
    }

    private String where() {
        return (strata.size() == 1 ? "stratum " : "strata ")
                + Phrases.list(strata)
                + (twoStages ? ", of a sample in two stages" : ", with more than two PSUs");
    }
}
