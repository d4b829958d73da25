package org.halfsample.table.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.halfsample.file.Categories;
import org.halfsample.file.SurveyFile;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JoinAndStackTest {
    @TempDir
    Path folder;

    private View join(String left, String right, String... keys) {
        return View.of(Read.csv(folder, "a.csv", left)).join(Read.csv(folder, "b.csv", right), keys);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            k,n;2,0;01,0;3,0;2,0;,0;R,0             | K,v;1.0,a;2,b;,c;,d                      | k     | b a - b - -
            k,n;H1,0;7,0;h1,0;H1,0                  | id,v;07,a;H1,b                           | k=id  | b a - b
            k,n;12345678901234567891,0;5,0          | k,v;12345678901234567890,a;5,b           | k     | - b
            k,n;9007199254740993,0;9007199254740992,0 | k,v;9007199254740992,a;9007199254740993,b | k  | b a
            k,n;1,2;2,1;2,2;1,x                     | n,j,v;1,2,a;2,1,b;x,1,c                  | k=j n | b a - c
            """)
    void rowsAreMatchedByTheirKeys(String left, String right, String keys, String expected) {
        View joined = join(left, right, keys.split(" "));
        assertThat(Read.labels(joined, "v")).containsExactly(expected.split(" "));
        assertThat(Read.cells(joined, "v")).containsExactly(expected.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            k,v;1,1;2,2;1.0,3 | The key k = 1.0 is in both line 2 of b.csv and line 4 of b.csv
            id,v;1,1          | There is no key column 'k' in the joined table
            k,v;7,1           | No row of the data has a match
            k,v;              | There are no rows
            k,v;2,x;1,1       | 'x' in line 3 of a.csv (joined to line 2 of b.csv)
            """)
    void aFaultyJoinIsRefused(String right, String phrase) {
        assertThatThrownBy(() -> Read.numbers(join("k,n;1,0;2,0", right, "k"), "v"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(phrase);
    }

    @Test
    void aJoinTellsOfNamesakesAndOfRowsWithoutAMatch() {
        View joined = join("k,v;1,5;2,6;3,7", "k,v;1,8;4,9", "k");
        assertThat(Read.labels(joined, "v")).containsExactly("5", "6", "7");
        assertThat(joined.notes())
                .containsExactly(
                        "Column 'v' was taken from the data. That of the joined table is called 'v_2'.",
                        "2 of 3 rows have no match in the joined table, whose columns are missing there. The first has"
                                + " k = 2.",
                        "1 of the 2 rows of the joined table matches no row of the data, and is left out.");
        assertThat(Read.labels(joined, "v_2")).containsExactly("8", "-", "-");
    }

    @Test
    void manyRowsAreStackedJoinedAndFiltered() {
        int[] keys = new Random(5).ints(10_000, 0, 700).toArray();
        String text = IntStream.range(0, 6000).mapToObj(i -> i + "," + keys[i]).collect(Collectors.joining(";"));
        Table rest = Table.empty()
                .with("K", IntStream.range(6000, 10_000).map(i -> keys[i]).toArray())
                .with("row", IntStream.range(6000, 10_000).toArray());
        Table right = Table.empty()
                .with("k", IntStream.range(0, 600).mapToObj(k -> "0" + k).toArray(String[]::new))
                .with("v", IntStream.range(0, 600).map(k -> k * k).toArray());
        View view = View.stack(List.of(Read.csv(folder, "a.csv", "row,k;" + text), rest))
                .where("mod(row, 3) > 0")
                .join(right, "k")
                .define("z = row + v");
        assertThat(Read.numbers(view, "z"))
                .isEqualTo(IntStream.range(0, keys.length)
                        .filter(i -> i % 3 > 0)
                        .mapToObj(i -> keys[i] < 600 ? (double) (i + keys[i] * keys[i]) : Double.NaN)
                        .toList());
        assertThat(Read.numbers(view.allRows(), "row")).hasSize(keys.length);
    }

    @Test
    void stackedColumnsAreMatchedByName() {
        Table typed = Table.empty().with("B", new String[] {"x", "4"}).with("a", new double[] {0.5, Double.NaN});
        View view =
                View.stack(List.of(Read.csv(folder, "a.csv", "a,b,c;1,2,3"), typed), "year", List.of("2019", "2020"));
        assertThat(view.schema().names()).containsExactly("a", "b", "c", "year");
        assertThat(Read.labels(view, "a")).containsExactly("1", "0.5", "-");
        assertThat(Read.numbers(view, "year")).containsExactly(2019.0, 2020.0, 2020.0);
        assertThat(view.notes()).isEmpty();
        assertThat(Read.cells(view, "c")).containsExactly("3", "-", "-");
        assertThat(view.notes()).containsExactly("Column 'c' is not in 2020, and is missing in those rows.");
        assertThatThrownBy(() -> Read.numbers(view, "b")).hasMessageContaining("'x' in row 1 of 2020");
    }

    @Test
    void whatCannotBeStackedIsRefused() {
        Table one = Table.empty().with("a", new int[] {1});
        assertThatThrownBy(() -> View.stack(List.of(one, Table.empty().with("b", new int[] {1}))))
                .hasMessageContaining("No column of table 2 is in table 1");
        assertThatThrownBy(() -> View.stack(List.of(one, View.of(one).where("a = 1"))))
                .hasMessageContaining("Stack first");
        assertThatThrownBy(() -> View.stack(List.of(one), "a", List.of("x"))).hasMessageContaining("already have");
        assertThatThrownBy(() -> View.stack(List.of(one), "s", List.of())).hasMessageContaining("one name for each");
    }

    @Test
    void labelsSurviveBoth() {
        SurveyFile file = SurveyFile.of(Path.of("examples/survey.sav")).withCategories(Categories.LABELS);
        DataSource first =
                View.of(file).where("weight = " + Read.numbers(file, "weight").get(0));
        View stacked = View.stack(List.of(file, file));
        int sex = file.schema().indexOf("sex");
        assertThat(stacked.info(sex)).isEqualTo(file.info(sex));
        assertThat(Read.labels(stacked, "sex")).containsOnly("Male", "Female");
        View joined = View.of(Table.empty().with("weight", new double[] {
                    Read.numbers(first, "weight").get(0)
                }))
                .join(first, "weight");
        assertThat(joined.info(joined.schema().indexOf("sex"))).isEqualTo(file.info(sex));
        assertThat(Read.labels(joined, "sex"))
                .containsExactly(Read.labels(file, "sex").get(0));
    }
}
