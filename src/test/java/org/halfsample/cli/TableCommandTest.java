package org.halfsample.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableCommandTest {
    private static final String CALL = "table @questions.csv --weight w --strata stratum --psu psu --fay 0.3 ";

    @TempDir
    Path folder;

    @Test
    void theRowsFollowTheOrderOfTheCall() {
        String csv = Run.of(
                        CALL
                                + "--numeric pv2,pv1 --rows SEX --set use_* --median gappy --rows region,mood"
                                + " --format csv",
                        folder)
                .succeeded()
                .out();

        assertThat(csv.lines().skip(1).map(line -> line.split(",")[0]).distinct())
                .containsExactly("pv2", "pv1", "SEX", "use_*", "gappy", "region", "mood");
    }

    @Test
    void theNameOfTheFileChoosesBetweenTheLaidOutAndTheTidyTable() throws IOException {
        String call = CALL + "--rows mood --set use_*=Uses --title <Moods> -o ";

        assertThat(Run.of(call + "~a.html", folder).succeeded().err()).isEmpty();
        assertThat(Files.readString(folder.resolve("a.html")))
                .contains("&lt;Moods&gt;", "Uses", "answered at least one item");
        assertThat(Run.of(call + "~a.csv", folder).succeeded().err()).contains("--title has no effect here");
        assertThat(Files.readString(folder.resolve("a.csv"))).startsWith("variable,level,banner,group,estimate,se,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --style release | --p-values         | p-value                   |
            --style banner  | --no-letters       |                           | A letter names
            --style paper   | --no-sample-counts |                           | Unweighted n
            --style paper   | --nchs suppress    | Not shown: the estimate   |
            --style release | --nchs flag        | caution: the estimate     | Not shown
            --style release | --nchs ignore      |                           | NCHS
            --style paper   | --suppress-n 40    | Not shown: the unweighted |
            --style paper   | --flag-n 40        | caution: the unweighted   |
            --style banner  | --flag-n 0         |                           | caution
            """)
    void anOptionOverrulesTheStyle(String style, String option, @Nullable String added, @Nullable String dropped) {
        String call = CALL + "--rows mood --columns agegroup:region " + style;
        String before = Run.of(call, folder).succeeded().out();
        String after = Run.of(call + " " + option, folder).succeeded().out();

        if (added != null) {
            assertThat(before).doesNotContain(added);
            assertThat(after).contains(added);
        }
        if (dropped != null) {
            assertThat(before).contains(dropped);
            assertThat(after).doesNotContain(dropped);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --net mood=4                | --net 'q5: Satisfied = 4, 5'
            --top mood                  | --top 'q5=2'
            --top mood=0                | has no categories
            --only mood=7               | No row has the category 7
            --letters --no-letters      | contradict each other
            --columns sex:nothing       | no column 'nothing'
            --numeric region            | holds the text
            """)
    void badOptionsAreRefused(String options, String phrase) {
        Run.of(CALL + "--rows mood " + options, folder).refused(phrase);
    }
}
