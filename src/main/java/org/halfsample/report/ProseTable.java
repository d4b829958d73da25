package org.halfsample.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;

/** Paragraphs as the rows of an ordinary table, in which a workflow can carry, edit and add to them. */
@Internal
public final class ProseTable {
    /** The kind is text, heading or code. */
    public static final Schema SCHEMA = Schema.of(Column.all(ColumnType.TEXT, "paragraph_kind", "paragraph"));

    private ProseTable() {}

    /** A row for each paragraph of a sheet. */
    public static Table of(Sheet sheet) {
        Table.Builder rows = Table.builder(SCHEMA);
        for (Block block : sheet.blocks()) {
            if (block instanceof Paragraph paragraph) {
                rows.add(Phrases.keyword(paragraph.kind()), paragraph.text());
            }
        }
        return rows.build();
    }

    /** The paragraphs of a table that has just these columns. A row of another kind is text. */
    public static Optional<List<Block>> read(DataSource table) {
        if (!table.schema().names().equals(SCHEMA.names())) {
            return Optional.empty();
        }
        List<List<String>> columns = TidyLayout.texts(table);
        List<Block> paragraphs = new ArrayList<>();
        for (String word : columns.get(0)) {
            Paragraph.Kind kind = Stream.of(Paragraph.Kind.values())
                    .filter(own -> own.name().equalsIgnoreCase(word))
                    .findFirst()
                    .orElse(Paragraph.Kind.TEXT);
            paragraphs.add(new Paragraph(kind, columns.get(1).get(paragraphs.size())));
        }
        return Optional.of(paragraphs);
    }
}
