package org.halfsample.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.halfsample.design.Sampling;
import org.halfsample.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a text file holds beside the rows and columns that are analysed gives no wrong number. */
class MisleadingTextTest {
    private static final String ROWS = "id,w,y\n1,2,10\n2,3,20\n3,4,30\n";

    @TempDir
    Path folder;

    private Run total(String text, String options) throws IOException {
        Files.writeString(folder.resolve("data"), text);
        return Run.of("estimate ~data --weight w --total y --format csv" + options, folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,3   | 48,251 | 1,200
            1,3   | 48,250 | 950
            0,25  | 48,250 | 950
            1,2,3 | 48,251 | 1,200
            """)
    void anotherColumnDoesNotTurnThousandsIntoFractions(String other, String first, String second) throws IOException {
        String text = "w\tq\ty\n1\t" + other + "\t" + first + "\n1\t2,4\t" + second + "\n";
        total(text, "").refused("'" + first + "' in column 'y'", "--decimal");
    }

    @Test
    void theNamedMarkPrevailsOverListsOfAnswers() throws IOException {
        assertThat(total("w\tq\ty\n1\t1,3\t12,500\n1\t2,4\t950\n", " --decimal point")
                        .succeeded()
                        .out())
                .contains("total,,13450,");
    }

    @Test
    void aMarkFromAnotherColumnIsMentionedWhereItMatters() throws IOException {
        Run guessed = total("w;y\n0,5;1,250\n0,5;2,750\n", "").succeeded();
        assertThat(guessed.out()).contains("total,,2,");
        assertThat(guessed.err()).containsOnlyOnce("Took '1,250' in column 'y' for a fraction");
        assertThat(total("w;y;unused\n0,5;1;1,250\n0,5;2;2,750\n", "")
                        .succeeded()
                        .err())
                .doesNotContain("Took");
    }

    @Test
    void aDoubtAfterTheFirstRowsIsRefused() throws IOException {
        total("w;y\n" + "0,5;950\n".repeat(300) + "0,5;12,500\n", "").refused("'12,500'", "line 302");
    }

    @Test
    void columnsMayDifferInTheirMarks() throws IOException {
        assertThat(total("w;y\n0.5;1,5\n1.250;2,000\n", "").succeeded().out()).contains("total,,3.25,");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Total,9,60\n",
                "Grand total,9,",
                "\nSUM,9,60\n\nDraft\n",
                "Source: own survey,,\n",
                "\"Weighted, as of May\",,\r\n,,\r\n",
                ",,\nDraft,,\n",
                "* provisional\n"
            })
    void whatStandsBelowTheTableIsLeftOutAndMentioned(String footer) throws IOException {
        Run run = total(ROWS + footer, "").succeeded();
        assertEquals(total(ROWS, "").out(), run.out());
        assertThat(run.out()).contains("total,,200,");
        assertThat(run.err()).contains("and left out the lines from there on");
    }

    @Test
    void aRowOfTotalsIsKnownByItsWeightInAnyTable() throws IOException {
        double[] weights = {2, 2, 2, 2, 2, 3, 3, 3, 3, 22.01};
        assertThatThrownBy(() -> Sampling.of("w").applyTo(Table.empty().with("w", weights)))
                .hasMessageContainingAll("row 10", "row of totals");
        String rows = "a,2,1,4,0\nb,2,1,0,4\n".repeat(5);
        String supplied = " --replicate-weights r --method brr";
        total("id,w,y,r1,r2\nAll,20,10,20,20\n" + rows, supplied).refused("line 2", "row of totals");
        total("id,w,y,r1,r2\n" + rows + "c,19,10,20,20\n", supplied).succeeded();
    }

    @Test
    void rowsAreNotTakenForAFooter() throws IOException {
        total(ROWS + "A1", "").refused("1 field in line 5");
        total(ROWS.replace("\n", "\r\n") + "A1", "").refused("1 field in line 5");
        total(ROWS + "\n4,,\n", "").refused("missing in line 6");
        assertThat(total("firm,w,y\nShell,1,1\nEni,1,2\nTotal,1,4\n", "").out()).contains("total,,7,");
        assertThat(total("w,y,t\n1,1,a\n1,2,\"b\n\nNote: c\"\n", "").out()).contains("total,,3,");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#N/A", "#DIV/0!", "#WERT!", "#NAME?"})
    void aSpreadsheetsErrorIsNoCategory(String error) throws IOException {
        String text = "w,y,g\n1,1,#1\n1,2," + error + "\n";
        total(text, " --by g").refused("column 'g', line 3", error);
        total(text, "").succeeded();
        assertThat(total(text.replace(error, '"' + error + '"'), " --by g").out())
                .contains("\n\"" + error + "\",");
    }
}
