package org.halfsample.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.halfsample.table.DataSource;

/** The files that src/test/python/formats.py writes, and what other programs read in them. */
final class Distributed {
    static final Path FOLDER = Path.of("src/test/resources/distributed");

    private Distributed() {}

    static Path at(String name) {
        return FOLDER.resolve(name);
    }

    static List<List<String>> rows(Path path) {
        return rows(path, ReadOptions.DEFAULT);
    }

    static List<List<String>> rows(Path path, ReadOptions options) {
        try (DataFile file = DataFile.read(path, options)) {
            return Fixtures.rows(file);
        }
    }

    static void refused(Path path, String... phrases) {
        assertRefused(() -> rows(path), phrases);
    }

    static void assertReadsAs(Path path, ReadOptions options, String expected) throws IOException {
        try (DataFile file = DataFile.read(path, options)) {
            assertSame(file, Files.readAllLines(at(expected + ".expected")));
        }
    }

    /** Numbers must be the same doubles, and everything else the same text. */
    private static void assertSame(DataSource file, List<String> lines) {
        assertThat(file.schema().names()).containsExactly(lines.get(0).split("\t", -1));
        List<List<String>> expected = lines.stream()
                .skip(1)
                .map(line -> {
                    String[] cells = line.split("\t", -1);
                    for (int c = 0; c < cells.length; c++) {
                        if (file.schema().columns().get(c).type().fitsDouble() && !cells[c].isEmpty()) {
                            cells[c] = Double.valueOf(cells[c]).toString();
                        }
                    }
                    return List.of(cells);
                })
                .toList();
        assertThat(Fixtures.rows(file)).isEqualTo(expected);
    }
}
