package org.halfsample.file.xlsx;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.halfsample.file.csv.SpreadsheetErrors;
import org.halfsample.table.Cells;

/** One pass over the rows of a sheet, with the values as stored and not as displayed. */
final class SheetRows implements AutoCloseable {
    private static final int MOST_COLUMNS = 1 << 14;
    private static final int MOST_ROWS = 1 << 24;

    private final Book book;
    private final XmlPart xml;
    private final List<String> cells = new ArrayList<>();
    private final BitSet texts = new BitSet();
    private int number;

    SheetRows(Book book, Book.Sheet sheet) throws IOException, XMLStreamException {
        this.book = book;
        this.xml = new XmlPart(book.zip, sheet.part());
    }

    boolean next() throws XMLStreamException {
        while (xml.nextIn("sheetData")) {
            if (xml.is("row")) {
                String stated = xml.attribute("r");
                number = stated.isEmpty() ? number + 1 : Integer.parseInt(stated);
                if (number > MOST_ROWS) {
                    throw new XMLStreamException("row " + number);
                }
                readRow();
                return true;
            }
        }
        return false;
    }

    private void readRow() throws XMLStreamException {
        cells.clear();
        texts.clear();
        int column = -1;
        while (xml.nextIn("row")) {
            if (xml.is("c")) {
                column = column(xml.attribute("r"), column + 1);
                while (cells.size() <= column) {
                    cells.add("");
                }
                cells.set(column, readCell(column));
            }
        }
    }

    private static int column(String address, int following) throws XMLStreamException {
        int column = 0;
        for (int at = 0; at < address.length() && address.charAt(at) >= 'A'; at++) {
            column = 26 * column + Character.toUpperCase(address.charAt(at)) - 'A' + 1;
            if (column > MOST_COLUMNS) {
                throw new XMLStreamException("cell " + address);
            }
        }
        return column == 0 ? following : column - 1;
    }

    private String readCell(int column) throws XMLStreamException {
        String type = xml.attribute("t");
        String value = null;
        boolean formula = false;
        while (xml.nextIn("c")) {
            formula |= xml.is("f");
            if (xml.is("v")) {
                value = Escapes.decode(xml.text());
            } else if (xml.is("is")) {
                value = xml.richText();
            }
        }
        boolean text = "s".equals(type) || "str".equals(type) || "inlineStr".equals(type);
        // Programs that cannot calculate store nothing or 0. Only a text can be empty as a formula's result.
        if (value == null || (value.isEmpty() && !text) || (formula && book.awaitsCalculation() && "0".equals(value))) {
            return formula ? SpreadsheetErrors.UNCALCULATED : "";
        }
        texts.set(column, text);
        return value.isEmpty() ? value : spelt(type, value);
    }

    private String spelt(String type, String value) {
        return switch (type) {
            case "s" -> book.strings.get(Integer.parseInt(value.strip()));
            case "str", "inlineStr" -> value;
            case "e" -> SpreadsheetErrors.isError(value) ? value : "#ERROR!";
            case "b" -> Boolean.toString("1".equals(value) || "true".equalsIgnoreCase(value));
            case "d" -> Cells.exact(serial(value));
            default -> Cells.exact(Double.parseDouble(value));
        };
    }

    /** The number that other workbooks store for a date, time or duration in ISO 8601. */
    private double serial(String iso) {
        if (iso.contains("P")) {
            return Duration.parse(iso).toMillis() / 864e5;
        }
        String local = iso.replaceFirst("(Z|[-+]\\d\\d:\\d\\d)$", "");
        String time = local.contains(":") ? local.substring(local.indexOf('T') + 1) : "00:00";
        double fraction = LocalTime.parse(time).toNanoOfDay() / 864e11;
        if (!local.contains("-")) {
            return fraction;
        }
        LocalDate date = LocalDate.parse(local.replaceFirst("T.*", ""));
        if (book.countsFrom1904()) {
            return ChronoUnit.DAYS.between(LocalDate.of(1904, 1, 1), date) + fraction;
        }
        // Spreadsheets count a 29 February 1900, which there never was.
        long days = ChronoUnit.DAYS.between(LocalDate.of(1899, 12, 30), date);
        return (days > 0 && days <= 60 ? days - 1 : days) + fraction;
    }

    /** The row's number, from 1. */
    int number() {
        return number;
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    boolean isText(int column) {
        return texts.get(column);
    }

    /** Adds the columns in which this row holds something. */
    void markFilled(BitSet columns) {
        for (int column = 0; column < cells.size(); column++) {
            if (!cells.get(column).isBlank()) {
                columns.set(column);
            }
        }
    }

    @Override
    public void close() throws IOException, XMLStreamException {
        xml.close();
    }
}
