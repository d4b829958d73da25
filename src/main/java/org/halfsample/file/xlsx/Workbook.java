package org.halfsample.file.xlsx;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.halfsample.file.csv.CsvOutput;
import org.halfsample.file.csv.Numerals;
import org.halfsample.file.csv.Numerals.Mark;
import org.halfsample.file.disk.Scratch;
import org.halfsample.file.xlsx.Book.Sheet;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/** Turns a sheet of an xlsx workbook into CSV, row for line. */
@Internal
public final class Workbook {
    public static final String MAIN_PART = "xl/workbook.xml";

    private Workbook() {}

    /**
     * Converts the sheet of this name, or else the only visible one that holds anything. A decimal mark is that of
     * numbers which are stored as text.
     */
    public static Path toCsv(Path file, String name, @Nullable String sheet, @Nullable Mark mark, Scratch scratch) {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            Book book = new Book(zip);
            Sheet chosen = choose(book, name, sheet);
            int[] columns = filled(book, chosen, true).stream().toArray();
            return scratch.write(out -> write(book, chosen, columns, mark, out));
        } catch (InputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw new InputException(
                    name + " is a damaged workbook, or one that cannot be read.", "Save it again as xlsx or CSV.", e);
        }
    }

    private static Sheet choose(Book book, String name, @Nullable String wanted)
            throws IOException, XMLStreamException {
        List<Sheet> found = new ArrayList<>();
        for (Sheet sheet : book.sheets) {
            if (wanted == null
                    ? sheet.visible() && !filled(book, sheet, false).isEmpty()
                    : sheet.name().equalsIgnoreCase(wanted)) {
                found.add(sheet);
            }
        }
        if (found.size() > 1 || (found.isEmpty() && wanted != null)) {
            throw new InputException(
                    "It is not clear which sheet of " + name + " is meant; it has "
                            + Phrases.list(book.sheets.stream().map(Sheet::name).toList()) + ".",
                    "Name one after a #, as in totals.xlsx#Sheet1 " + Setting.MEMBER.hint() + ".");
        }
        return (found.isEmpty() ? book.sheets : found).get(0);
    }

    /** The columns that hold something, in the whole sheet or in the first row that does. */
    private static BitSet filled(Book book, Sheet sheet, boolean whole) throws IOException, XMLStreamException {
        BitSet columns = new BitSet();
        try (SheetRows rows = new SheetRows(book, sheet)) {
            while ((whole || columns.isEmpty()) && rows.next()) {
                rows.markFilled(columns);
            }
        }
        return columns;
    }

    private static void write(Book book, Sheet sheet, int[] columns, @Nullable Mark mark, OutputStream out)
            throws IOException {
        try (SheetRows rows = new SheetRows(book, sheet)) {
            // A lone point is how Stata and SAS export a missing value, and no one's name.
            CsvWriter csv = CsvOutput.csvWriter(
                    new OutputStreamWriter(out, StandardCharsets.UTF_8),
                    ',',
                    field -> rows.isText(columns[field]) && !".".equals(rows.cell(columns[field])));
            for (int line = 1; rows.next(); line++) {
                for (; line < rows.number(); line++) {
                    csv.writeRecord("");
                }
                csv.writeRecord(IntStream.of(columns)
                        .mapToObj(c -> field(rows, c, mark))
                        .toList());
            }
            csv.flush();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private static String field(SheetRows rows, int column, @Nullable Mark mark) {
        if (!rows.isText(column)) {
            return rows.cell(column);
        }
        String text = rows.cell(column).replace("\r\n", " ").replace('\r', ' ').replace('\n', ' ');
        return mark == null ? text : Numerals.named(mark).plain(text);
    }
}
