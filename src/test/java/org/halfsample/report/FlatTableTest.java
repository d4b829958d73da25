package org.halfsample.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.halfsample.table.Outcome;
import org.halfsample.table.Table;
import org.junit.jupiter.api.Test;

/** A laid-out table on its way through KNIME. */
class FlatTableTest {
    private static final LaidOutTable LAYOUT = Examples.banner();
    private static final Table FLAT = LAYOUT.toTable();

    private static Outcome<LaidOutTable> restored(List<String> columns, int rows, UnaryOperator<String> edit) {
        Table table = Table.empty();
        for (String column : columns) {
            table = table.with(
                    column,
                    IntStream.range(0, rows)
                            .mapToObj(row -> edit.apply(FLAT.text(row, column)))
                            .toArray(String[]::new));
        }
        return new FlatTable(LAYOUT).restore(table, "Characteristic");
    }

    @Test
    void theTextsEndWithTheFootnotesAndLeadBackToTheLayout() {
        assertThat(FLAT.schema().names())
                .containsExactly("Characteristic", "Total", "Sex: Men (A)", "Sex: Women (B)", "p");
        assertThat(FLAT.text(1, "Sex: Men (A)")).isEqualTo("50.0% (40.0, 60.0) B");
        assertThat(FLAT.text(6, "Characteristic")).isEqualTo("* Suppressed.");
        assertThat(new FlatTable(LAYOUT).restore(FLAT, "Characteristic")).isEqualTo(new Outcome<>(LAYOUT, List.of()));
    }

    @Test
    void filteredRowsAndColumnsStayOutAndTheFootnotesIn() {
        Outcome<LaidOutTable> kept =
                restored(List.of("Sex: Women (B)", "Characteristic", "Total"), 2, text -> text.replace("Yes", "Obese"));
        assertThat(kept.warnings()).isEmpty();
        assertThat(kept.value().headings().get(0)).containsExactly(Heading.of("Sex"), Heading.of("Total"));
        Row yes = LAYOUT.rows().get(1);
        assertThat(kept.value().rows())
                .hasSize(2)
                .endsWith(Row.of("Obese", List.of(yes.cell(2), yes.cell(0))).withIndent(1));
        assertThat(kept.value().footnotes()).isEqualTo(LAYOUT.footnotes());
    }

    @Test
    void anEditedCellLosesItsNumber() {
        Outcome<LaidOutTable> edited =
                restored(FLAT.schema().names(), FLAT.rowCount(), text -> text.startsWith("41.9") ? "hidden" : text);
        assertThat(edited.value().rows().get(1).cell(0)).isEqualTo(Cell.of("hidden"));
        assertThat(edited.warnings()).singleElement().asString().contains("1 cell differs");
    }

    @Test
    void theFirstStoredVersionKeepsOpening() throws IOException {
        String sample = Files.readString(Path.of("src/test/resources/formats/layout-1/banner.txt"));
        assertThat(StoredLayout.read(sample.strip())).isEqualTo(LAYOUT);
        assertThat(StoredLayout.read(StoredLayout.write(LAYOUT))).isEqualTo(LAYOUT);
    }

    @Test
    void aLaterOrDamagedLayoutIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write("{\"version\":2}".getBytes(StandardCharsets.UTF_8));
        }
        assertThatThrownBy(() -> StoredLayout.read(Base64.getEncoder().encodeToString(bytes.toByteArray())))
                .hasMessageContaining("later version");
        assertThatThrownBy(() -> StoredLayout.read(StoredLayout.write(LAYOUT).substring(0, 200)))
                .hasMessageContaining("damaged");
    }
}
