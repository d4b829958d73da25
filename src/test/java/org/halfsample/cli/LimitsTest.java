package org.halfsample.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limits of docs/commands.md. The data end in a broken line, so a limit that is named was met before the end. */
class LimitsTest {
    private static final int ROWS = 110_000;

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeFiles() throws IOException {
        String data = IntStream.range(0, ROWS)
                .mapToObj(row -> row % 3 + "," + row % 2 + ",1," + row + ".5," + row % 31 + "," + row % 37 + "\n")
                .collect(Collectors.joining("", "h,i,w,y,a,b\n", ""));
        Files.writeString(folder.resolve("whole"), data);
        Files.writeString(folder.resolve("data"), data + "broken\n");
        Files.writeString(folder.resolve("controls"), data.replace("h,i,w", "h,i,total") + "broken\n");
        Files.writeString(
                folder.resolve("many"),
                IntStream.range(0, 2001)
                        .mapToObj(row -> row + ".5,w,1\n")
                        .collect(Collectors.joining("", "y,of,total\n", "")));
        Files.writeString(folder.resolve("matrix"), "0,1,2\n" + "1,1,1\n".repeat(5000) + "broken\n");
        Run.of("design ~whole -o ~design" + Survey.DESIGN, folder).succeeded();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            estimate ~data --design ~design --proportion y                          | 1,000
            estimate ~data --design ~design --category-total y                      | 1,000
            estimate ~data --design ~design --count --by y                          | 100,000
            correlate ~data --design ~design --variables a,b --by y                 | 100,000
            regress ~data --design ~design --y a --x y --categorical y              | 500
            mca ~data --design ~design --y a --x y                                  | 500
            crosstab ~data --design ~design --rows a --columns y                    | 500
            catmodel ~data --design ~design --factors a,y                           | 500
            calibrate ~data --design ~design --controls ~controls                   | 100,000
            calibrate ~data --design ~design --controls ~many                       | 2,000
            design ~whole --weight w --method bootstrap --replicates 2000           | 200,000,000
            design ~data --weight w --method bootstrap --replicates 5000            | 4,096
            design ~data --weight w --strata h --psu i --matrix ~matrix             | 4,096
            matrix --strata 5000                                                    | 4,096
            regress ~whole --design ~design --y y --x a:b --categorical a,b         | 500
            catmodel ~whole --design ~design --factors a,b                          | 1,000
            estimate ~whole --design ~design --count --by a,b --table covariances   | 1,000
            estimate ~whole --design ~design --count --by a,b --table differences   | 500,000
            weights ~whole --weight w                                               | 4,096
            regress ~whole --weight w --y i --x a --family logistic --method jkn    | 10,000
            """)
    void aLimitIsNamedAndStated(String line, String limit) throws IOException {
        Run.of(line, folder).refused(" " + limit);
        assertThat(Files.readString(Path.of("docs/commands.md"))).contains("| " + limit + " |");
    }
}
