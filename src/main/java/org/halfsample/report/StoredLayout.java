package org.halfsample.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;

/**
 * A laid-out table as one line of text: JSON, packed by gzip and spelt in Base64. Saved workflows hold it, so the names
 * of the kinds and the order within the arrays are permanent. Numbers are strings, which can also be NaN or infinite.
 */
@Internal
public final class StoredLayout {
    private static final int VERSION = 1;
    private static final ObjectMapper JSON = new ObjectMapper();

    private StoredLayout() {}

    public static String write(LaidOutTable table) {
        ObjectNode root = JSON.createObjectNode()
                .put("version", VERSION)
                .put("name", table.name())
                .put("title", table.title())
                .put("subtitle", table.subtitle())
                .put("stubHeading", table.stubHeading());
        ArrayNode headings = root.putArray("headings");
        for (List<Heading> line : table.headings()) {
            ArrayNode stored = headings.addArray();
            line.forEach(heading -> stored.addArray().add(heading.text()).add(heading.span()));
        }
        ArrayNode rows = root.putArray("rows");
        for (Row row : table.rows()) {
            ArrayNode cells = rows.addArray()
                    .add(row.kind().name())
                    .add(row.stub())
                    .add(row.indent())
                    .addArray();
            row.cells().forEach(cell -> write(cell, cells.addArray()));
        }
        ArrayNode notes = root.putArray("footnotes");
        table.footnotes().forEach(note -> notes.addArray().add(note.mark()).add(note.text()));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream packed = new GZIPOutputStream(bytes)) {
            packed.write(JSON.writeValueAsBytes(root));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    private static void write(Cell cell, ArrayNode stored) {
        write(cell.notation(), stored).add(Double.toString(cell.value()));
        ArrayNode companions =
                stored.add(cell.text()).add(cell.flag()).add(cell.letters()).addArray();
        for (Companion companion : cell.companions()) {
            ArrayNode values = write(companion.notation(), companions.addArray())
                    .add(companion.kind().name())
                    .addArray();
            companion.values().forEach(value -> values.add(value.toString()));
        }
    }

    private static ArrayNode write(Notation notation, ArrayNode stored) {
        return stored.add(notation.kind().name()).add(notation.digits());
    }

    public static LaidOutTable read(String text) {
        try (InputStream in =
                new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(text)))) {
            JsonNode root = JSON.readTree(in);
            if (root.path("version").asInt() > VERSION) {
                throw new InputException(
                        "The table was laid out by a later version of Halfsample.",
                        "Update the extension, or execute the node that made the table again.");
            }
            return new LaidOutTable(
                    root.required("name").asText(),
                    root.required("title").asText(),
                    root.required("subtitle").asText(),
                    root.required("stubHeading").asText(),
                    list(root.required("headings"), line -> list(line, h -> new Heading(text(h, 0), whole(h, 1)))),
                    list(root.required("rows"), StoredLayout::row),
                    list(root.required("footnotes"), note -> new Footnote(text(note, 0), text(note, 1))));
        } catch (InputException e) {
            throw e;
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException("The table's layout is damaged.", "Execute the node that made it again.", e);
        }
    }

    private static Row row(JsonNode row) {
        return new Row(
                Row.Kind.valueOf(text(row, 0)), text(row, 1), whole(row, 2), list(row.required(3), StoredLayout::cell));
    }

    private static Cell cell(JsonNode cell) {
        List<Companion> companions = list(
                cell.required(6),
                one -> new Companion(
                        Companion.Kind.valueOf(text(one, 2)),
                        list(one.required(3), value -> Double.valueOf(value.asText())),
                        notation(one)));
        return new Cell(
                Double.parseDouble(text(cell, 2)),
                notation(cell),
                text(cell, 3),
                text(cell, 4),
                companions,
                text(cell, 5));
    }

    private static Notation notation(JsonNode stored) {
        return new Notation(Notation.Kind.valueOf(text(stored, 0)), whole(stored, 1));
    }

    private static String text(JsonNode array, int position) {
        return array.required(position).asText();
    }

    private static int whole(JsonNode array, int position) {
        return array.required(position).asInt();
    }

    private static <T> List<T> list(JsonNode array, Function<JsonNode, T> read) {
        return StreamSupport.stream(array.spliterator(), false).map(read).toList();
    }
}
