package org.halfsample.design.scheme;

import java.util.ArrayList;
import java.util.List;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.design.sample.VarianceStratum;

/**
 * A comparison of two neighbouring runs of a stratum's units. Halving a stratum again and again gives G - 1 orthogonal
 * contrasts among G units, and each unit is in only about log G of them, which keeps factors near 1.
 *
 * @param from the first unit of the first run, among all variance units
 * @param middle the first unit of the second run
 * @param to the unit after the second run
 * @param firstPsus the number of PSUs in the first run, a
 * @param secondPsus the number of PSUs in the second run, b
 * @param scale the stratum's (1 - f) n/(G - 1)
 */
record Contrast(int from, int middle, int to, double firstPsus, double secondPsus, double scale) {
    /** The contrasts of all strata, in the order of {@link SampleStructure#matrixLabels()}. */
    static List<Contrast> of(SampleStructure structure) {
        List<Contrast> contrasts = new ArrayList<>();
        for (VarianceStratum stratum : structure.strata()) {
            double scale = stratum.correction() * stratum.psus() / (stratum.units() - 1);
            halve(stratum, 0, stratum.units(), scale, contrasts);
        }
        return contrasts;
    }

    private static void halve(VarianceStratum stratum, int from, int to, double scale, List<Contrast> contrasts) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to + 1) / 2;
        int first = stratum.first();
        contrasts.add(new Contrast(
                first + from,
                first + middle,
                first + to,
                psus(stratum, from, middle),
                psus(stratum, middle, to),
                scale));
        halve(stratum, from, middle, scale, contrasts);
        halve(stratum, middle, to, scale, contrasts);
    }

    private static double psus(VarianceStratum stratum, int from, int to) {
        return stratum.sizes().subList(from, to).stream()
                .mapToInt(Integer::intValue)
                .sum();
    }

    /** The square of the first run's normalised loading. */
    double firstSquare() {
        return scale * secondPsus / (firstPsus * (firstPsus + secondPsus));
    }

    /** The square of the second run's normalised loading. */
    double secondSquare() {
        return scale * firstPsus / (secondPsus * (firstPsus + secondPsus));
    }

    /** Gives each run its loading on a column. */
    void load(Loadings loadings, int column, double first, double second) {
        for (int unit = from; unit < to; unit++) {
            loadings.add(unit, column, unit < middle ? first : second);
        }
    }
}
