package org.halfsample.design;

import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;

import java.util.function.IntFunction;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.Statistic;
import org.halfsample.matrix.Draws;
import org.halfsample.table.DataSource;
import org.halfsample.table.Table;
import org.halfsample.testing.Cursors;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows that are their own PSUs are found again by their keys, whether or not these are numbered. */
class RowKeysTest {
    private static final Table DATA = Samples.random(1, 3, 40, 40, 1);
    private static final Estimates TOTAL = Estimates.of(Statistic.TOTAL, "y");

    private static SurveyDesign design(Method method, IntFunction<String> keys) {
        return Replication.of(method)
                .applyTo(Sampling.of("w")
                        .withStrata("h")
                        .applyTo(Cursors.keyed(DATA, keys))
                        .value())
                .value();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Row%d", "Row%d000", "Row0%d", "Row%d_dup", "Row9999999999%d", "%d"})
    void shuffledRowsGiveTheTextbookVariance(String pattern) {
        int[] order = new Draws(1, 0).permutation(DATA.rowCount());
        DataSource shuffled = Cursors.keyed(Tables.rows(DATA, order), row -> pattern.formatted(order[row]));
        double se = TOTAL.applyTo(shuffled, design(Method.JKN, pattern::formatted))
                .value()
                .estimates()
                .number(0, "se");
        assertClose(Samples.textbookVariance(DATA, false), se * se, 1e-12);
    }

    @ParameterizedTest
    @CsvSource({
        "Row120, does not know RowID Row120",
        "Row07, does not know RowID Row07",
        "Row119, does not know RowID Row119 of stratum 1",
        "Row6, is one more",
        "Row8, but the row with that key had"
    })
    void aChangedKeyIsRefusedUnlessAJackknifeHasAllItsRows(String key, String message) {
        DataSource changed = Cursors.keyed(DATA, row -> row == 7 ? key : "Row" + row);
        assertRefused(() -> TOTAL.applyTo(changed, design(Method.SDR, row -> "Row" + row)), message, "row 8");
        DataSource part = Cursors.keyed(Tables.filter(DATA, row -> row < 100), row -> row == 7 ? key : "Row" + row);
        assertRefused(() -> TOTAL.applyTo(part, design(Method.JKN, row -> "Row" + row)), message, "row 8");
    }
}
