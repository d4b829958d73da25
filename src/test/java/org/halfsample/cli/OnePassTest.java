package org.halfsample.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An analysis checks supplied weights as it reads them. It must find what the command 'design' finds. */
class OnePassTest {
    private static final String WEIGHTS = " --weight full --replicate-weights rep --method brr --format csv";

    @TempDir
    Path folder;

    static List<String> analyses() {
        return List.of(
                "estimate ~data.csv --mean y --quantile y",
                "regress ~data.csv --y y --x x",
                "regress ~data.csv --y b --x x --family logistic",
                "correlate ~data.csv --variables x,y",
                "mca ~data.csv --y y --x a --splits 10",
                "table ~data.csv --rows a --numeric x --median y --columns b",
                "crosstab ~data.csv --rows a --columns b",
                "catmodel ~data.csv --factors a,b");
    }

    /** Fay's weights, which the options call plain half-samples, with one column replaced. */
    private void write(String replaced, IntFunction<String> value) throws IOException {
        Table plain = Samples.random(1, 10, 2, 2, 10);
        Table data = Samples.withColumns(plain, Samples.fay(plain));
        List<String> names = data.schema().names();
        Files.write(
                folder.resolve("data.csv"),
                Stream.concat(
                                Stream.of(String.join(",", names)),
                                IntStream.range(0, data.rowCount())
                                        .mapToObj(row -> names.stream()
                                                .map(name ->
                                                        name.equals(replaced) ? value.apply(row) : data.text(row, name))
                                                .collect(Collectors.joining(","))))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void resultsAndWarningsAreThoseOfADesignFile(String analysis) throws IOException {
        write("", row -> "");
        Run design =
                Run.of("design ~data.csv -o ~design.json" + WEIGHTS, folder).succeeded();
        assertThat(design.out()).startsWith("summary\n").contains("Replicates: 12");
        Run direct = Run.of(analysis + WEIGHTS, folder).succeeded();
        assertEquals(
                Run.of(analysis + " --design ~design.json --format csv", folder)
                        .succeeded()
                        .out(),
                direct.out());
        assertThat(direct.err())
                .contains("vary 0.25 times")
                .contains(design.err().lines().toList());
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void flagsGapsAndZeroWeightsAreRefused(String analysis) throws IOException {
        write("rep12", row -> "" + row % 2);
        assertRefused(analysis, "'rep12' holds only 0 and 1");
        write("rep3", row -> row == 100 ? "" : "10");
        assertRefused(analysis, "'rep3' is missing in line 102");
        write("full", row -> "0");
        assertRefused(analysis, "are all 0");
    }

    private void assertRefused(String analysis, String phrase) {
        Run run = Run.of(analysis + WEIGHTS, folder);
        assertEquals(1, run.status(), run.err());
        assertThat(run.err()).contains(phrase);
        assertEquals("", run.out());
    }
}
