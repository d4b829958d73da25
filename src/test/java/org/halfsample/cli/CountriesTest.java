package org.halfsample.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Among independent samples, every analysis gives a country the results that it has alone. */
class CountriesTest {
    private static final String ALL = "test-workflows/data/countries.csv";
    private static final String OPTIONS = " --by region --weight w --replicate-weights rw --format csv";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "estimate --mean y --total x --quantile y --proportion ill --center mean",
                "estimate --mean pv# --plausible pv#",
                "regress --y y --x age,x",
                "regress --y ill --x age,sex --family logistic --table tests",
                "correlate --variables x,y",
                "crosstab --rows sex --columns ill"
            })
    void aCountryHasItsOwnResults(String call, @TempDir Path folder) throws IOException {
        Files.write(
                folder.resolve("west.csv"),
                Files.readAllLines(Path.of(ALL)).stream()
                        .filter(line -> line.matches("(region|west),.*"))
                        .toList());
        List<String> alone = west(call + " ~west.csv --scale 0.09", folder);
        List<String> among = west(call + " " + ALL + " --scale-column scale --independent-samples region", folder);

        assertThat(among).isNotEmpty().hasSameSizeAs(alone);
        for (int i = 0; i < alone.size(); i++) {
            if (alone.get(i).matches("-?\\d[-+.\\deE]*")) {
                double expected = Double.parseDouble(alone.get(i));
                assertEquals(expected, Double.parseDouble(among.get(i)), 1e-8 * Math.abs(expected));
            } else {
                assertEquals(alone.get(i), among.get(i));
            }
        }
    }

    private static List<String> west(String call, Path folder) {
        return Run.of(call + OPTIONS, folder)
                .succeeded()
                .out()
                .lines()
                .filter(line -> line.startsWith("west,"))
                .flatMap(line -> List.of(line.split(",", -1)).stream())
                .toList();
    }
}
