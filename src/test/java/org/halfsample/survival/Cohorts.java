package org.halfsample.survival;

import java.util.Random;
import org.apache.commons.math3.special.Erf;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;

/** Clustered, unequally weighted samples with a known hazard. */
final class Cohorts {
    static final double SLOPE = 0.5;

    private Cohorts() {}

    /**
     * Strata of 2 PSUs of 15 rows. Both x and the normal score of the lifetime have a tenth of their variance between
     * PSUs. 'time' has the hazard exp(x/2), 'plain' has the hazard 1, and 'side' is unrelated to either.
     */
    static Table sample(Random random, int strata) {
        Table.Builder table = Table.builder(Schema.of(Column.all(
                ColumnType.DOUBLE, "h", "psu", "w", "x", "side", "time", "died", "plain", "ended", "entry")));
        for (int psu = 0; psu < 2 * strata; psu++) {
            double[] shared = {random.nextGaussian(), random.nextGaussian()};
            for (int row = 0; row < 15; row++) {
                double x = Math.sqrt(0.1) * shared[0] + Math.sqrt(0.9) * random.nextGaussian();
                double score = Math.sqrt(0.1) * shared[1] + Math.sqrt(0.9) * random.nextGaussian();
                double plain = -Math.log(Erf.erfc(score / Math.sqrt(2)) / 2);
                double life = plain / Math.exp(SLOPE * x);
                double end = 3 * random.nextDouble();
                table.add(
                        psu / 2,
                        psu % 2,
                        1 + 2 * random.nextDouble(),
                        x,
                        random.nextInt(2),
                        Math.min(life, end),
                        life <= end ? 1 : 0,
                        Math.min(plain, end),
                        plain <= end ? 1 : 0,
                        Math.min(life, end) * random.nextDouble());
            }
        }
        return table.build();
    }
}
