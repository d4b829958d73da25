package org.halfsample.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.halfsample.table.Label;

/**
 * Commands, and the figures that the last one must print. src/test/r/common.R writes this form.
 *
 * @param settings the values of each kind of line above the table
 * @param expected the rows of the table
 */
record ReferenceCase(Map<String, List<String>> settings, List<NamedCsvRecord> expected) {
    static ReferenceCase parse(String text) {
        String[] parts = text.split("\n\n", 2);
        Map<String, List<String>> settings = parts[0].lines()
                .map(line -> line.split(" = ", 2))
                .collect(Collectors.groupingBy(
                        line -> line[0], Collectors.mapping(line -> line[line.length - 1], Collectors.toList())));
        assertThat(settings.keySet())
                .as("the lines above the table")
                .contains("source", "run", "keys", "tolerance")
                .isSubsetOf("source", "run", "keys", "tolerance", "rows");
        return new ReferenceCase(settings, rows(parts[1]));
    }

    void check(Path folder) {
        List<String> commands = settings.get("run");
        commands.subList(0, commands.size() - 1)
                .forEach(command -> Run.of(command, folder).succeeded());
        compare(Run.of(commands.get(commands.size() - 1) + " --format csv", folder)
                .succeeded()
                .out());
    }

    void compare(String csv) {
        List<NamedCsvRecord> found = rows(csv);
        assertThat(expected).as("the expected rows").isNotEmpty();
        assertThat(figures()).as("the expected figures").isNotEmpty();
        assertThat(expected.stream().map(this::key)).as("the expected keys").doesNotHaveDuplicates();
        for (NamedCsvRecord row : expected) {
            List<NamedCsvRecord> matches =
                    found.stream().filter(other -> key(other).equals(key(row))).toList();
            assertEquals(1, matches.size(), "the rows for " + key(row));
            figures().forEach(column -> compare(row, matches.get(0), column));
        }
        assertEquals(
                settings.containsKey("rows") ? setting("rows") : expected.size(), found.size(), "the number of rows");
    }

    private void compare(NamedCsvRecord row, NamedCsvRecord match, String column) {
        if (Double.isNaN(Label.of(row.getField(column)).number())) {
            assertEquals(row.getField(column), match.getField(column), column + " of " + key(row));
            return;
        }
        double wanted = Double.parseDouble(row.getField(column));
        assertEquals(
                wanted,
                Double.parseDouble(match.getField(column)),
                setting("tolerance") * Math.abs(wanted),
                column + " of " + key(row));
    }

    private List<String> key(NamedCsvRecord row) {
        return expected.get(0).getHeader().stream()
                .limit((int) setting("keys"))
                .map(row::getField)
                .toList();
    }

    private List<String> figures() {
        return expected.get(0).getHeader().stream().skip((int) setting("keys")).toList();
    }

    private double setting(String name) {
        return Double.parseDouble(settings.get(name).get(0));
    }

    private static List<NamedCsvRecord> rows(String csv) {
        return CsvReader.builder().ofNamedCsvRecord(csv).stream().toList();
    }
}
