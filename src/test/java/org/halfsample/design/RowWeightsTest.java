package org.halfsample.design;

import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;

import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;

/** Data and design are checked against each other. */
class RowWeightsTest {
    private static final Table DATA = Tables.of("h,psu,w,y,id", "1,1,1,1,a", "1,2,2,2,b", "2,1,3,3,c", "2,2,4,4,d");
    private static final SurveyDesign DESIGN = Samples.fay(DATA);

    @Test
    void dataThatDoNotFitAreNamed() {
        assertRefused(() -> Samples.variance(Tables.of("h,w,y", "1,1,1"), DESIGN), "lack its column 'psu'");
        assertRefused(() -> Samples.variance(Tables.of("h,psu,w,y", "2,3,1,1"), DESIGN), "PSU 3 of stratum 2", "row 1");
        assertRefused(
                () -> Samples.variance(Tables.rows(DATA, new int[] {0, 1, 1}), DESIGN),
                "PSU 2 of stratum 1 had 1 row",
                "row 3",
                "join");
    }

    @Test
    void suppliedDesignsNoticeMoreRowsAndOtherWeights() {
        Table wide = Samples.withColumns(DATA, DESIGN);
        SurveyDesign supplied = Samples.supplied(wide, DESIGN);
        assertRefused(
                () -> Samples.variance(Tables.rows(wide, new int[] {0, 1, 2, 3, 0}), supplied), "4 rows", "row 5");
        assertRefused(
                () -> Samples.variance(Tables.rows(wide, new int[] {3, 1, 2, 3}), supplied), "sum to 13, but to 10");
    }

    @Test
    void labelsMatchAcrossTypes() {
        Table typed = Table.empty()
                .with("h", new double[] {1, 1, 2, 2})
                .with("psu", new String[] {"01", "02", "01", "02"})
                .with("w", new int[] {1, 2, 3, 4})
                .with("y", new int[] {1, 2, 3, 4});
        assertClose(9 + 49, Samples.variance(typed, DESIGN), 1e-14);
    }

    @Test
    void rowsKnownByPositionCannotBeFilteredButIdsCan() {
        Table part = Tables.rows(DATA, new int[] {3, 0});
        SurveyDesign byPosition = Samples.design(DATA, Sampling.of("w"), Replication.of(Method.JK1));
        assertRefused(() -> Samples.variance(part, byPosition), "(see: id column)");
        assertRefused(() -> Samples.variance(Tables.rows(DATA, new int[] {0, 1}), byPosition), "2 of its 4 rows");
        SurveyDesign byId = Samples.design(DATA, Sampling.of("w").withId("id"), Replication.of(Method.JK1));
        assertClose(4 / 3.0 * (1 + 256 - 17 * 17 / 4.0), Samples.variance(part, byId), 1e-14);
    }
}
