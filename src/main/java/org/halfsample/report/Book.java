package org.halfsample.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dhatim.fastexcel.HyperLink;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a document as a workbook, whose first sheet links to the others and to the sections of their tables. */
final class Book {
    private static final String CONTENTS = "Contents";
    private static final int LONGEST_NAME = 31;
    private static final int LONGEST_PROPERTY = 255;
    private static final int NAME_WIDTH = 34;
    private static final int TITLE_WIDTH = 90;

    private final Workbook book;
    // Excel keeps the name History for itself.
    private final Set<String> taken = new HashSet<>(Set.of("history"));

    private Book(OutputStream out) {
        this.book = new Workbook(out, "Halfsample", null);
    }

    static void write(Document document, OutputStream out) throws IOException {
        Book writer = new Book(out);
        if (!document.title().isEmpty()) {
            writer.book.properties().setTitle(cut(document.title(), LONGEST_PROPERTY));
        }
        Worksheet contents = isData(document) ? null : writer.add(CONTENTS);
        List<BookSheet> sheets = new ArrayList<>();
        for (Sheet sheet : document.sheets()) {
            sheets.add(BookSheet.write(sheet, writer.add(sheet.name())));
        }
        if (contents != null) {
            list(document, sheets, contents);
        }
        writer.book.finish();
    }

    /** One ordinary table and nothing else has no contents sheet, so that programs can read it again. */
    private static boolean isData(Document document) {
        return document.title().isEmpty()
                && document.sheets().size() == 1
                && document.sheets().get(0).blocks().size() == 1
                && document.sheets().get(0).blocks().get(0) instanceof LaidOutTable table
                && table.title().isEmpty()
                && !table.hasStubs();
    }

    /** A name is short, unique in any letter case, and free of what a reference to its sheet could not hold. */
    private Worksheet add(String wanted) {
        String clean = Texts.line(wanted)
                .replaceAll("[/\\\\?*\\[\\]:]", "-")
                .replace('\'', '’')
                .replaceAll("_(?=x\\p{XDigit}{4}_)", "-")
                .strip();
        String base = clean.isEmpty() ? "Table" : clean;
        String name = cut(base, LONGEST_NAME);
        for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
            String suffix = " (" + copy + ")";
            name = cut(base, LONGEST_NAME - suffix.length()) + suffix;
        }
        return book.newWorksheet(name);
    }

    private static String cut(String text, int length) {
        return text.length() <= length
                ? text
                : text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length)
                        .strip();
    }

    private static void list(Document document, List<BookSheet> sheets, Worksheet contents) {
        BookCells cells = new BookCells(contents);
        contents.hideGridLines();
        contents.width(0, NAME_WIDTH);
        contents.width(1, TITLE_WIDTH);
        BookSheet.fitToPages(contents, NAME_WIDTH + TITLE_WIDTH);
        cells.text(0, 0, document.title().isEmpty() ? CONTENTS : document.title());
        cells.across(0, 1, BookCells.lines(document.title(), (NAME_WIDTH + TITLE_WIDTH) * 2.0 / 3), BookCells.TITLE + 2)
                .bold()
                .fontColor(BookCells.INK)
                .set();
        int row = 2;
        for (int at = 0; at < sheets.size(); at++) {
            BookSheet sheet = sheets.get(at);
            link(contents, row, 0, new BookSheet.Place(sheet.name(), 0), sheet);
            cells.text(row, 1, Texts.line(document.sheets().get(at).title()));
            cells.style(row++, 1).verticalAlignment("top").wrapText(true).set();
            for (BookSheet.Place section : sheet.sections()) {
                link(contents, row++, 1, section, sheet);
            }
        }
    }

    private static void link(Worksheet contents, int row, int column, BookSheet.Place place, BookSheet sheet) {
        BookCells cells = new BookCells(contents);
        contents.hyperlink(row, column, HyperLink.internal("'" + sheet.name() + "'!A" + (place.row() + 1), ""));
        cells.text(row, column, Texts.line(place.text()));
        cells.style(row, column)
                .fontColor(BookCells.LINK)
                .underlined()
                .horizontalAlignment("left")
                .verticalAlignment("top")
                .indent(column)
                .wrapText(true)
                .set();
    }
}
