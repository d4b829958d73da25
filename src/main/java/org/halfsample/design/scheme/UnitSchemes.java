package org.halfsample.design.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.design.sample.VarianceStratum;

/** The schemes whose replicates each change one stratum. All give a total exactly its textbook variance. */
final class UnitSchemes {
    private UnitSchemes() {}

    /** JKn and JK1. A unit of m of the stratum's n PSUs is dropped, and the others take n/(n - m). */
    static Generated jackknife(SampleStructure structure) {
        return oneUnit(structure, (m, n) -> 0, (m, n) -> n / (n - m), (m, n) -> (n - m) * (n - m) / (n * m));
    }

    /** Direct replication in zones (Richards and Freeman). A unit takes n/m, and the others of its zone are dropped. */
    static Generated zones(SampleStructure structure) {
        return oneUnit(structure, (m, n) -> n / m, (m, n) -> 0, (m, n) -> m / n);
    }

    private static Generated oneUnit(
            SampleStructure structure,
            DoubleBinaryOperator own,
            DoubleBinaryOperator others,
            DoubleBinaryOperator share) {
        double[] owns = new double[structure.units()];
        double[] rest = new double[structure.units()];
        List<Double> coefficients = new ArrayList<>();
        for (VarianceStratum stratum : structure.strata()) {
            int n = stratum.psus();
            for (int m : stratum.sizes()) {
                owns[coefficients.size()] = own.applyAsDouble(m, n);
                rest[coefficients.size()] = others.applyAsDouble(m, n);
                coefficients.add(stratum.correction() * share.applyAsDouble(m, n) / (stratum.units() - 1));
            }
        }
        return new Generated(new OneUnitFactors(structure, owns, rest), coefficients, structure.contrasts());
    }

    /**
     * JK2, with one replicate for each contrast: its first run is dropped and its second takes over that weight. The
     * replicates of the other direction follow after all of these.
     */
    static Generated pairedJackknife(SampleStructure structure, boolean bothDirections) {
        List<Contrast> contrasts = Contrast.of(structure);
        Loadings loadings = new Loadings(structure);
        List<Double> coefficients = new ArrayList<>();
        for (Contrast contrast : contrasts) {
            coefficients.add(contrast.firstSquare() / (bothDirections ? 2 : 1));
            contrast.load(loadings, coefficients.size(), -1, contrast.firstPsus() / contrast.secondPsus());
        }
        for (Contrast contrast : bothDirections ? contrasts : List.<Contrast>of()) {
            coefficients.add(contrast.secondSquare() / 2);
            contrast.load(loadings, coefficients.size(), contrast.secondPsus() / contrast.firstPsus(), -1);
        }
        return new Generated(new DirectFactors(loadings, coefficients.size()), coefficients, contrasts.size());
    }
}
