package org.halfsample.file.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** What the sheets of a workbook share (ECMA-376, part 1, section 18). */
final class Book {
    final ZipFile zip;
    final List<Sheet> sheets = new ArrayList<>();
    final List<String> strings = new ArrayList<>();

    private boolean from1904;
    private boolean stale;

    Book(ZipFile zip) throws IOException, XMLStreamException {
        this.zip = zip;
        Map<String, String> parts = new HashMap<>();
        try (XmlPart xml = new XmlPart(zip, "xl/_rels/workbook.xml.rels")) {
            while (xml.nextIn("Relationships")) {
                String target = xml.attribute("Target");
                String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
                parts.put(xml.attribute("Id"), part);
                if (xml.attribute("Type").endsWith("/sharedStrings") && zip.getEntry(part) != null) {
                    readStrings(part);
                }
            }
        }
        readSheets(parts);
    }

    private void readStrings(String part) throws IOException, XMLStreamException {
        try (XmlPart xml = new XmlPart(zip, part)) {
            while (xml.nextIn("sst")) {
                if (xml.is("si")) {
                    strings.add(xml.richText());
                }
            }
        }
    }

    private void readSheets(Map<String, String> parts) throws IOException, XMLStreamException {
        try (XmlPart xml = new XmlPart(zip, Workbook.MAIN_PART)) {
            while (xml.nextIn("workbook")) {
                from1904 |= xml.is("workbookPr") && xml.isSet("date1904");
                stale |= xml.is("calcPr") && xml.isSet("fullCalcOnLoad");
                if (xml.is("sheet")) {
                    sheets.add(new Sheet(
                            xml.attribute("name"),
                            parts.getOrDefault(xml.attribute("id"), ""),
                            List.of("", "visible").contains(xml.attribute("state"))));
                }
            }
        }
    }

    /** Whether days are counted from 1904 and not from 1900. */
    boolean countsFrom1904() {
        return from1904;
    }

    /** Whether the program that wrote the workbook left its formulas for a spreadsheet to calculate. */
    boolean awaitsCalculation() {
        return stale;
    }

    /** A sheet, and the file that holds its cells. */
    record Sheet(String name, String part, boolean visible) {}
}
