package org.halfsample.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.halfsample.table.RowCursor;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of cell in ECMA-376, in its transitional and its strict form. */
class WorkbookCellsTest {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";

    @TempDir
    Path folder;

    private Path book(boolean strict, String settings, String cell) throws IOException {
        String main = strict ? "http://purl.oclc.org/ooxml/spreadsheetml/main" : SCHEMAS + "spreadsheetml/2006/main";
        String links = strict
                ? "http://purl.oclc.org/ooxml/officeDocument/relationships"
                : SCHEMAS + "officeDocument/2006/relationships";
        Map<String, String> parts = Map.of(
                "xl/workbook.xml",
                "<workbook xmlns='" + main + "' xmlns:r='" + links + "'>" + settings
                        + "<sheets><sheet name='S' sheetId='1' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Type='" + links + "/worksheet' Target='/xl/s.xml'/>"
                        + "<Relationship Id='b' Type='" + links + "/sharedStrings' Target='t.xml'/></Relationships>",
                "xl/t.xml",
                "<sst xmlns='" + main + "'><si><t>w</t></si><si><t>y</t></si><si><t>NA</t></si>"
                        + "<si><r><t>a</t></r><r><t>b</t></r><rPh><t>c</t></rPh></si></sst>",
                "xl/s.xml",
                "<worksheet xmlns='" + main + "'><sheetData><row><c t='s'><v>0</v></c><c t='s'><v>1</v></c></row>"
                        + "<row r='3'><c r='A3'><v>7</v></c>" + cell + "</row></sheetData></worksheet>");
        Path file = folder.resolve("book.xlsx");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                out.putNextEntry(new ZipEntry(part.getKey()));
                out.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }

    private static @Nullable String text(Path file, int column, ReadOptions options) {
        try (DataFile data = DataFile.read(file, options);
                RowCursor row = data.open(new int[] {column})) {
            assertThat(row.next()).isTrue();
            return row.text(column);
        }
    }

    /** The serial numbers are those of the standard's section 18.17.4, where 1 January 1900 is day 1. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c t='str'><f>IF(1,"",1)</f><v></v></c>               |
            <c t='str'><f>A3</f><v>x</v></c>                      | x
            <c><f>A3-7</f><v>0</v></c>                            | 0
            <c t='s'><v>2</v></c>                                 | NA
            <c t='s'><v>3</v></c>                                 | ab
            <c t='inlineStr'><is><t>#N/A</t></is></c>             | #N/A
            <c t='inlineStr'><is><t>a_x000D_&#10;b_x000D_</t></is></c> | a b
            <c t='inlineStr'><is><t>_x005F_x000D_</t></is></c>    | _x000D_
            <c t='b'><v>1</v></c>                                 | true
            <c><v>1.25E-2</v></c>                                 | 0.0125
            <c t='d'><v>1900-01-01</v></c>                        | 1
            <c t='d'><v>2006-02-01T18:00:00Z</v></c>              | 38749.75
            <c t='d'><v>06:00:00</v></c>                          | 0.25
            """)
    void aCellGivesItsValue(String cell, @Nullable String expected) throws IOException {
        assertThat(text(book(false, "", cell), 1, ReadOptions.DEFAULT)).isEqualTo(expected);
        assertThat(text(book(true, "", cell), 1, ReadOptions.DEFAULT)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c t='e'><v>#N/A</v></c>                 | spreadsheet error #N/A
            <c t='e'><f>1/0</f><v>#DIV/0!</v></c>    | spreadsheet error #DIV/0!
            <c><f>A3</f><v/></c>                     | never been calculated
            <c t='str'><f>A3</f></c>                 | never been calculated
            <c><f>A3</f><v>0</v></c>                 | never been calculated
            """)
    void whatIsNoValueIsRefusedOnlyWhereItIsRead(String cell, String phrase) throws IOException {
        Path file = book(false, "<calcPr fullCalcOnLoad='1'/>", cell);
        assertThatThrownBy(() -> text(file, 1, ReadOptions.DEFAULT)).hasMessageContainingAll("'y', line 3", phrase);
        assertThat(text(file, 0, ReadOptions.DEFAULT)).isEqualTo("7");
    }

    @Test
    void datesFollowTheWorkbooksFirstDay() throws IOException {
        Path file = book(true, "<workbookPr date1904='1'/>", "<c t='d'><v>2006-02-01</v></c>");
        assertThat(text(file, 1, ReadOptions.DEFAULT)).isEqualTo("37287");
    }

    @Test
    void aNamedDecimalMarkHoldsOnlyForNumbersStoredAsText() throws IOException {
        ReadOptions comma = ReadOptions.DEFAULT.withDecimalMark(',');
        assertThat(text(book(false, "", "<c t='str'><v>1.234,5</v></c>"), 1, comma))
                .isEqualTo("1234.5");
        assertThat(text(book(false, "", "<c><v>1.234</v></c>"), 1, comma)).isEqualTo("1.234");
    }
}
