package org.halfsample.design;

import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.Statistic;
import org.halfsample.matrix.Draws;
import org.halfsample.table.Execution;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;

/** What a design keeps of one analysis of a table must not show in the next. */
class RowUnitsTest {
    // More than three batches.
    private static final Table DATA = Samples.random(1, 20, 2, 2, 320);
    private static final Estimates TOTAL = Estimates.of(Statistic.TOTAL, "y");
    private static final double VARIANCE = Samples.textbookVariance(DATA, false);

    private final SurveyDesign design = Samples.fay(DATA);

    @Test
    void eachTableKeepsItsOwnUnits() {
        Table shuffled = Tables.rows(DATA, new Draws(1, 0).permutation(DATA.rowCount()));
        for (Table table : List.of(DATA, shuffled)) {
            double first = Samples.variance(table, design);
            assertClose(VARIANCE, first, 1e-11);
            assertEquals(first, Samples.variance(table, design));
        }
        assertClose(VARIANCE, Samples.variance(DATA, design), 1e-11);
    }

    @Test
    void aTableThatDoesNotFitIsRefusedEveryTime() {
        Table longer = Tables.rows(
                DATA,
                IntStream.range(0, DATA.rowCount())
                        .map(row -> row == DATA.rowCount() - 1 ? 0 : row)
                        .toArray());
        for (int time = 0; time < 2; time++) {
            assertRefused(() -> TOTAL.applyTo(longer, design), "PSU 1 of stratum 1", "is one more");
        }
    }

    @Test
    void aCancelledAnalysisLeavesNothingBehind() {
        Execution cancelled = new Execution() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        assertThrows(CancellationException.class, () -> TOTAL.applyTo(DATA, design, cancelled));
        assertClose(VARIANCE, Samples.variance(DATA, design), 1e-11);
    }
}
