package org.halfsample.design;

import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.Statistic;
import org.halfsample.matrix.Draws;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;
import org.halfsample.testing.Cursors;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows that are their own PSUs are found again by their IDs, whether or not these are whole numbers in a range. */
class RowIdsTest {
    // Three strata of 40 rows.
    private static final Table DATA = Samples.random(1, 3, 40, 40, 1);
    private static final Estimates TOTAL = Estimates.of(Statistic.TOTAL, "y");

    private static Table withTexts(IntFunction<String> ids) {
        return DATA.with("id", IntStream.range(0, DATA.rowCount()).mapToObj(ids).toArray(String[]::new));
    }

    private static SurveyDesign design(Table data) {
        return Samples.design(data, Sampling.of("w").withStrata("h").withId("id"), Replication.of(Method.JKN));
    }

    private static void assertFound(Table data, SurveyDesign design) {
        Table shuffled = Tables.rows(data, new Draws(1, 0).permutation(data.rowCount()));
        for (DataSource source : List.of(shuffled, Cursors.rowByRow(shuffled), Cursors.inBatches(shuffled))) {
            double se = TOTAL.applyTo(source, design).value().estimates().number(0, "se");
            assertClose(Samples.textbookVariance(DATA, false), se * se, 1e-12);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "93705, 3", "1, 1000", "-5, 1", "0, 0.5", "2147483528, 1", "2147483600, 1"})
    void numbersGiveTheTextbookVariance(double first, double step) {
        Table data = Tables.with(DATA, "id", row -> first + step * row);
        assertFound(data, design(data));
    }

    @ParameterizedTest
    @ValueSource(strings = {"%d", "%05d", "P%d", "7.%03d", "7.00000000000000000000%03d", "9007199254740992%d"})
    void textsGiveTheTextbookVariance(String pattern) {
        Table data = withTexts(pattern::formatted);
        assertFound(data, design(data));
    }

    @Test
    void idsMayStartAgainInEachStratum() {
        Table data = Tables.with(DATA, "id", row -> row % 40);
        assertFound(data, design(data));
    }

    @Test
    void booleansAreIdsOfTheirOwn() {
        Table pairs = Table.builder(Schema.of(new Column("id", ColumnType.BOOLEAN)))
                .add(true)
                .add(false)
                .add(false)
                .add(true)
                .build()
                .with("h", new int[] {1, 1, 2, 2})
                .with("w", new double[] {1, 1, 1, 1})
                .with("y", new double[] {1, 4, 2, 9});
        SurveyDesign byTruths = design(pairs);
        SurveyDesign byNumbers = design(Tables.of("id,h,w", "1,1,1", "0,1,1", "0,2,1", "1,2,1"));
        for (DataSource source : List.of(pairs, Cursors.rowByRow(pairs), Cursors.inBatches(pairs))) {
            double se = TOTAL.applyTo(source, byTruths).value().estimates().number(0, "se");
            // The variance is the sum of the pairs' squared differences.
            assertClose(3 * 3 + 7 * 7, se * se, 1e-12);
            assertRefused(() -> TOTAL.applyTo(source, byNumbers), "does not know id true", "row 1");
        }
    }

    /** "Aa" and "BB" have the same hash code, and so have all texts made of equally many of them. */
    private static String colliding(int row) {
        return Integer.toBinaryString(256 + row).replace("0", "Aa").replace("1", "BB");
    }

    @Test
    void textsWithOneHashCodeAreToldApart() {
        Table data = withTexts(RowIdsTest::colliding);
        SurveyDesign design = design(data);
        assertFound(data, design);
        Table changed = withTexts(row -> colliding(row == 1 ? 200 : row));
        assertRefused(() -> TOTAL.applyTo(changed, design), "does not know id " + colliding(200), "row 2");
    }

    @Test
    void aTextIdOfAnotherStratumIsRefused() {
        SurveyDesign design = design(withTexts(row -> "P" + row));
        Table changed = withTexts(row -> "P" + (row == 1 ? 119 : row));
        assertRefused(() -> TOTAL.applyTo(changed, design), "does not know id P119 of stratum 1", "row 2");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 1000})
    void anIdIsTheSameAsNumberAndAsText(int step) {
        Table numbers = Tables.with(DATA, "id", row -> row * step);
        Table texts = withTexts(row -> "0" + row * step + ".0");
        assertFound(texts, design(numbers));
        assertFound(numbers, design(texts));
    }

    @ParameterizedTest
    @CsvSource({
        "0, does not know id 0 of",
        "121, does not know id 121 of",
        "120, does not know id 120 of stratum 1",
        "8.5, does not know id 8.5 of",
        "-8, does not know id -8 of",
        "4294967304, does not know id 4294967304 of",
        "NaN, (column 'id') is missing",
        "7, is one more"
    })
    void aChangedNumberIsRefused(double id, String message) {
        SurveyDesign design = design(Tables.with(DATA, "id", row -> row + 1));
        Table changed = Tables.with(DATA, "id", row -> row == 7 ? id : row + 1);
        for (DataSource source : List.of(changed, Cursors.rowByRow(changed), Cursors.inBatches(changed))) {
            assertRefused(() -> TOTAL.applyTo(source, design), message, "row 8");
        }
    }

    @ParameterizedTest
    @CsvSource({"'%d', true", "'%d', 1.00000000000000000001", "'%d', P1", "P%d, 1", "P%d, p1", "P%d, P01"})
    void aTextThatOnlyResemblesAnIdIsRefused(String pattern, String id) {
        SurveyDesign design = design(withTexts(pattern::formatted));
        Table changed = withTexts(row -> row == 1 ? id : pattern.formatted(row));
        assertRefused(() -> TOTAL.applyTo(changed, design), "does not know id " + id, "row 2");
    }
}
