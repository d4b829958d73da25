package org.halfsample.table.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.halfsample.file.Categories;
import org.halfsample.file.SurveyFile;
import org.halfsample.table.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionsTest {
    @TempDir
    Path folder;

    private View data() {
        return View.of(Read.csv(folder, "d.csv", "x,y,t,odd name;1,0,a,5;-2.5,,b,R;,1,,7;8,8,10,;"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '$', textBlock = """
            X / y                                   | - - - 1
            x ^ y                                   | 1 - - 16777216
            -x ^ 2                                  | -1 -6.25 - -64
            x > 0 and y                             | 0 0 - 1
            x > 0 or y                              | 1 - 1 1
            x not in (8, -2.5)                      | 1 0 - 0
            x in (y, 1)                             | 1 - - 1
            if(y, x, null)                          | - - - 8
            cut(x, -2.5, 2, 8)                      | 1 1 - 3
            coalesce(x, y, 3)                       | 1 -2.5 1 8
            min(x, y) + max(x, y, 2)                | 2 - - 16
            round(x) + round(x / 3, 1)              | 1.3 -3.8 - 10.7
            round(x * 100 + 49, -2)                 | 100 -200 - 800
            mod(x, 3)                               | 1 0.5 - 2
            log2(x) + log10(x / x) + log(exp(0))    | 0 - - 3
            floor(x) * ceil(x) * sign(x)            | 1 -6 - 64
            sqrt(abs(x) * abs(x)) * cos(sin(tan(0))) | 1 2.5 - 8
            t                                       | a b - 10
            t in ('a', 'c')                         | 1 0 - 0
            t >= 'b'                                | 0 1 - 0
            t = "odd name"                          | 0 0 - -
            if(x > 0, t, 'low')                     | a low - 10
            coalesce(t, text(x + y), 'none')        | a b none 10
            number(t)                               | - - - 10
            missing(t) + 2 * missing("odd name")    | 0 0 1 2
            `odd name` != 'R' and `odd name` > 5    | 0 0 1 -
            `odd name` in (5, 'R')                  | 1 1 0 -
            if(`odd name` = 'R', 0, `odd name`)     | 5 0 7 -
            coalesce(x, `odd name`)                 | 1 -2.5 7 8
            """)
    void aDefinitionGivesItsValues(String expression, String expected) {
        View view = data().define("z = " + expression);
        assertThat(Read.labels(view, "z")).containsExactly(expected.split(" "));
        assertThat(Read.cells(view, "z")).containsExactly(expected.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '$', textBlock = """
            "odd nmae" > 1           | Did you mean 'odd name'?
            t = Female               | put it in single quotes
            "odd name" > 1           | holds the text 'R' in line 3 of d.csv
            x < 0 and "odd name" > 1 | holds the text 'R' in line 3 of d.csv
            x + 'a'                  | has text where it needs a number
            text(x)                  | has text where it needs a number
            x + 1 = 'a'              | compares a number with text
            x = null                 | Write missing(x)
            if(x, 1, 'a') = 1        | numbers in some rows and text in others
            cut(x, 2, 2)             | each above the one before
            [x] > 1                  | Square brackets
            x > 8                    | keeps none of the 4 rows: x > 8.
            """)
    void aFaultyFilterIsRefused(String condition, String phrase) {
        assertThatThrownBy(() -> Read.numbers(data().where(condition), "x"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(phrase);
    }

    @Test
    void textInARowThatIsFilteredOutDoesNoHarm() {
        View view = data().define("twice = 2 * `odd name`");
        assertThat(Read.numbers(view.where("y < 8"), "twice")).containsExactly(10.0, 14.0);
        assertThat(Read.numbers(view.where("y < 8"), "odd name")).containsExactly(5.0, 7.0);
        assertThatThrownBy(() -> Read.numbers(view.where("x != 1"), "odd name"))
                .hasMessageContaining("holds the text 'R' in line 3 of d.csv");
    }

    @Test
    void definitionsFollowEachOtherAndCanReplaceAColumn() {
        View view = data().define("old = x").define("x = x + 1").where("y >= 0").define("z = x * old");
        assertThat(view.schema().names()).containsExactly("x", "y", "t", "odd name", "old", "z");
        assertThat(Read.labels(view, "z")).containsExactly("2", "-", "72");
        assertThat(view.notes())
                .containsExactly(
                        "The filter keeps 3 of 4 rows. A missing value left it undecided in 1 row, which it dropped.");
        assertThatThrownBy(() -> view.define("y = 1")).hasMessageContaining("a filter names it");
    }

    @Test
    void aChainOfDefinitionsIsLimited() {
        assertThatThrownBy(() -> {
                    View view = data();
                    for (int k = 0; k < 20; k++) {
                        view = view.define("x = x" + " + 1".repeat(100));
                    }
                })
                .isInstanceOf(InputException.class)
                .hasMessageContaining("which is the limit");
    }

    @Test
    void labelsSurviveAndCanBeNamed() {
        SurveyFile file = SurveyFile.of(Path.of("examples/survey.sav")).withCategories(Categories.LABELS);
        View view = View.of(file).define("gender = sex").define("band = cut(weight, 1, 2.5)");
        View women = view.where("gender = 'Female'");
        assertThat(Read.labels(women, "gender")).containsOnly("Female");
        assertThat(Read.numbers(women, "weight")).isEqualTo(Read.numbers(view.where("sex = 2"), "weight"));
        assertThat(women.info(women.schema().indexOf("gender")))
                .isEqualTo(file.info(file.schema().indexOf("sex")));
        assertThat(List.copyOf(
                        view.info(view.schema().indexOf("band")).valueLabels().values()))
                .containsExactly("under 1", "1 to under 2.5", "2.5 or more");
        assertThatThrownBy(() -> view.where("sex = 'female'")).hasMessageContaining("Did you mean 'Female'?");
    }
}
