package org.halfsample.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.table.ColumnInfo;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.LabelColumn;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.Scan;
import org.halfsample.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodingTest {
    private static final double NAN = Double.NaN;
    private static final String DATA = "x,sex\n5,01\n-8,2\nR,9\n.b,2\n\"n; a\",3\n99.0,\n";
    private static final String LABELS =
            "Variable,Code,Label,Missing\nSEX,,Sex at birth,\nsex,2,Female,\nsex,1,Male,\ns*,9,Refused,true\n"
                    + "absent,1,a,\n";

    @TempDir
    Path folder;

    private DataFile read(String text, ReadOptions options) throws IOException {
        return DataFile.read(Files.writeString(Files.createTempFile(folder, "", ".csv"), text), options);
    }

    private ReadOptions labelled(String table) throws IOException {
        try (DataFile labels = read(table, ReadOptions.DEFAULT)) {
            return ReadOptions.DEFAULT.withLabels(labels);
        }
    }

    private static List<Double> numbers(DataSource data, String name) {
        Scan scan = new Scan(data);
        NumberColumn column = scan.numbers(name);
        List<Double> values = new ArrayList<>();
        scan.run(Execution.DEFAULT, rows -> IntStream.range(0, rows).forEach(i -> values.add(column.values()[i])));
        return values;
    }

    private static List<String> shown(DataSource data, String name) {
        Scan scan = new Scan(data);
        LabelColumn column = scan.labels(name);
        List<String> values = new ArrayList<>();
        scan.run(
                Execution.DEFAULT,
                rows -> IntStream.range(0, rows)
                        .forEach(i -> values.add(column.at(i).shown())));
        return values;
    }

    @Test
    void rangesAndLettersAreMissingInText() throws IOException {
        ReadOptions options = ReadOptions.DEFAULT.withMissingCodes("X = lo thru -1, 99, R, .a THRU .z, 'n; a'");
        try (DataFile file = read(DATA, options);
                DataFile kept = read(DATA, options.withMissingCategories(true))) {
            assertThat(numbers(file, "x")).containsExactly(5.0, NAN, NAN, NAN, NAN, NAN);
            assertThat(shown(file, "x")).containsOnly("5", "(missing)");
            assertThat(numbers(kept, "x")).isEqualTo(numbers(file, "x"));
            assertThat(shown(kept, "x"))
                    .containsExactly(
                            "5", "-8 (missing)", "R (missing)", ".b (missing)", "n; a (missing)", "99 (missing)");
        }
    }

    @Test
    void aTableGivesLabelsAndMissingCodes() throws IOException {
        try (DataFile file = read(DATA, labelled(LABELS).withCategories(Categories.LABELS))) {
            assertThat(shown(file, "sex")).containsExactly("Male", "Female", "(missing)", "Female", "3", "(missing)");
            assertThat(numbers(file, "sex")).containsExactly(1.0, 2.0, NAN, 2.0, 3.0, NAN);
            ColumnInfo info = file.info(1);
            assertThat(info.label()).isEqualTo("Sex at birth");
            assertThat(info.valueLabels().values()).containsExactly("Male", "Female");
            assertThat(info.valueLabels().firstKey()).isEqualTo(Label.of(1));
        }
    }

    @Test
    void typedColumnsAreCodedLikeText() throws IOException {
        Table typed = Table.empty().with("sex", new int[] {1, 2, 9, 3});
        DataSource coded = labelled(LABELS)
                .withCategories(Categories.CODES_AND_LABELS)
                .withMissingCategories(true)
                .coding()
                .applyTo(typed);
        assertThat(shown(coded, "sex")).containsExactly("[1] Male", "[2] Female", "[9] Refused", "[3]");
        assertThat(numbers(coded, "sex")).containsExactly(1.0, 2.0, NAN, 3.0);
    }

    @Test
    void aTableOverridesTheLabelsOfASurveyFile() throws IOException {
        ReadOptions options = labelled("variable,code,label\nsex,2,Frau\n").withCategories(Categories.LABELS);
        try (DataFile file = DataFile.read(Path.of("examples/survey.sav"), options)) {
            assertThat(shown(file, "sex")).containsOnly("Male", "Frau");
            assertThat(file.surveyFile()).isPresent();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            variable,label;sex,a                    | no column 'code'
            variable,code,label;sex,1,a;sex,1,b     | second label for 'sex' = 1 in line 3
            variable,code,label;sex,1,a;,2,b        | Name the variable in every row
            variable,code,label;age,1,a             | names none of the data's columns
            variable,code,label,missing;sex,1,a,odd | true, false or nothing
            """)
    void aFaultyTableIsRefused(String table, String phrase) {
        assertThatThrownBy(() -> read(DATA, labelled(table.replace(';', '\n'))).close())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(phrase);
    }
}
