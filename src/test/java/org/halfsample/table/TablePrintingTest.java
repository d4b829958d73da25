package org.halfsample.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TablePrintingTest {
    @Test
    void textIsAlignedLeftAndNumbersAreRoundedAndAlignedRight() {
        Table table = Table.empty()
                .with("region", new String[] {"north", null, "two\nlines"})
                .with("income", new double[] {1234.56789, 2, Double.NaN});

        assertThat(table).hasToString("""
                region      income
                north      1234.57
                                 2
                two lines""");
    }

    @Test
    void aLastLineNamesWhatIsLeftOut() {
        int[] numbers = IntStream.rangeClosed(1, 1250).toArray();
        Table table =
                Table.empty().with("estimate", numbers).with("deft", numbers).with("level", new String[numbers.length]);

        assertThat(table.toString().lines())
                .hasSize(52)
                .startsWith("estimate", "       1")
                .endsWith("      50", "Not shown: 1,200 more rows; deft and level.");
    }

    @Test
    void aTableWithoutRowsOrColumnsStillPrints() {
        assertThat(Table.empty().with("age", new int[0])).hasToString("age");
        assertThat(Table.empty()).hasToString("(no columns)");
    }
}
