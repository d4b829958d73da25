package org.halfsample.file.xlsx;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.halfsample.file.csv.CsvOutput;
import org.halfsample.file.disk.Scratch;
import org.halfsample.table.Cells;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;
import org.jspecify.annotations.Nullable;

/** Turns a sheet of an xlsx workbook into CSV, row for line, with the values as stored and not as displayed. */
@Internal
public final class Workbook {
    public static final String MAIN_PART = "xl/workbook.xml";

    private Workbook() {}

    /** Converts the sheet of this name, or else the only visible one that holds anything. */
    public static Path toCsv(Path file, String name, @Nullable String sheet, Scratch scratch) {
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            Sheet chosen = choose(book, name, sheet);
            return scratch.write(out -> write(chosen, out));
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    name + " is a damaged workbook, or one that cannot be read.", "Save it again as xlsx or CSV.", e);
        }
    }

    private static Sheet choose(ReadableWorkbook book, String name, @Nullable String wanted) throws IOException {
        List<Sheet> found = new ArrayList<>();
        for (Sheet sheet : book.getSheets().toList()) {
            if (wanted == null ? isInUse(sheet) : sheet.getName().equalsIgnoreCase(wanted)) {
                found.add(sheet);
            }
        }
        if (found.size() > 1 || (found.isEmpty() && wanted != null)) {
            throw new InputException(
                    "It is not clear which sheet of " + name + " is meant; it has "
                            + Phrases.list(book.getSheets().map(Sheet::getName).toList()) + ".",
                    "Name one after a #, as in totals.xlsx#Sheet1.");
        }
        return found.isEmpty() ? book.getFirstSheet() : found.get(0);
    }

    private static boolean isInUse(Sheet sheet) throws IOException {
        try (Stream<Row> rows = sheet.openStream()) {
            return sheet.getVisibility() == SheetVisibility.VISIBLE
                    && rows.anyMatch(row -> filled(row).findAny().isPresent());
        }
    }

    private static IntStream filled(Row row) {
        return IntStream.range(0, row.getCellCount()).filter(c -> !text(row, c).isBlank());
    }

    private static void write(Sheet sheet, OutputStream out) throws IOException {
        int[] columns;
        try (Stream<Row> rows = sheet.openStream()) {
            columns = rows.flatMapToInt(Workbook::filled).distinct().sorted().toArray();
        }
        CsvWriter csv = CsvOutput.csvWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), field -> false);
        try (Stream<Row> rows = sheet.openStream()) {
            int line = 1;
            for (Iterator<Row> all = rows.iterator(); all.hasNext(); line++) {
                Row row = all.next();
                for (; line < row.getRowNum(); line++) {
                    csv.writeRecord("");
                }
                csv.writeRecord(
                        IntStream.of(columns).mapToObj(c -> text(row, c)).toList());
            }
        }
        csv.flush();
    }

    private static String text(Row row, int column) {
        Cell cell = row.getOptionalCell(column).orElse(null);
        if (cell == null) {
            return "";
        }
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return Cells.exact(Double.parseDouble(number.toString()));
        }
        if (value == null) {
            // A formula that was never calculated must not pass for a missing value.
            return cell.getType() == CellType.FORMULA ? "=" + cell.getFormula() : "";
        }
        return value.toString().replace('\r', ' ').replace('\n', ' ');
    }
}
