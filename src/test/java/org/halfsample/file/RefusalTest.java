package org.halfsample.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.file.Fixtures.bytes;
import static org.halfsample.file.Fixtures.find;
import static org.halfsample.file.Fixtures.replace;
import static org.halfsample.file.Fixtures.rows;
import static org.halfsample.testing.Checks.assertRefused;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damage that would otherwise give wrong rows, and files of related kinds. */
class RefusalTest {
    @TempDir
    Path folder;

    private void refused(byte[] bytes, String... phrases) throws IOException {
        Path path = Files.write(folder.resolve("bad"), bytes);
        assertRefused(() -> rows(SurveyFile.of(path)), phrases);
        assertRefused(() -> rows(SurveyFile.of(path)), path.toString());
    }

    private static byte[] text(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    @Test
    void otherKindsOfFile() throws IOException {
        refused(new byte[0], "is empty");
        refused(text("stratum,psu\n1,2\n"), "is not a Stata, SPSS, SAS or Parquet data file");
        refused(text("**COMPRESSED** **COMPRESSED** **COMPRESSED**"), "PROC CPORT");
        refused(text("\34\0\0\0\0\0\0\0ENCRYPTEDSAV"), "encrypted");
        refused(text("@".repeat(40) + "ASCII SPSS PORT FILE"), "portable");
        refused(replace(bytes("haven.sas7bdat"), "\u0081`", "\u0081c"), "SAS catalog");
        refused(replace(bytes("stata-14.dta"), ">118<", ">130<"), "release 130", "saveold");
        assertRefused(() -> SurveyFile.of(folder.resolve("absent.dta")), "There is no file", "absent.dta");
        assertRefused(() -> SurveyFile.of(folder), folder + " cannot be read");
    }

    @Test
    void textIsNotTakenForAnOldStataFile() throws IOException {
        for (String text : new String[] {"s,t\n", "r\t1\n", "s\0,\0t\0", "q"}) {
            assertThat(SurveyFile.recognises(Files.write(folder.resolve("text"), text(text)), "text"))
                    .isFalse();
        }
    }

    @Test
    void aWrongNumberOfRows() throws IOException {
        for (int count : new int[] {2, 4}) {
            for (String name : new String[] {"big-endian.sav", "big-endian-bytecode.sav", "big-endian.zsav"}) {
                byte[] spss = bytes(name);
                ByteBuffer.wrap(spss).putInt(80, count);
                refused(spss, count == 2 ? "more than the 2 rows" : "cut short");
            }
            byte[] stata = bytes("big-endian-118.dta");
            ByteBuffer.wrap(stata).putLong(find(stata, "<N>") + 3, count);
            refused(stata, "</data>");
            byte[] sas = bytes("big-endian-32.sas7bdat");
            ByteBuffer.wrap(sas).putInt(find(sas, "\u00f7\u00f7\u00f7\u00f7") + 24, count);
            refused(sas, "holds 6 rows but states " + count);
        }
    }

    @Test
    void aTransportFileIsHeldToTheCountThatSasWrites() throws IOException {
        String header = "OBSV8   HEADER RECORD!!!!!!!";
        byte[] bytes = bytes("version-8.xpt");
        Path right = Files.write(folder.resolve("right"), replace(bytes, header, header + "              6"));
        assertThat(rows(SurveyFile.of(right))).hasSize(6);
        refused(replace(bytes, header, header + "              5"), "more than the 5 rows");
        refused(replace(bytes, header, header + "              9"), "cut short");
    }

    @Test
    void aSecondDataSetInATransportFile() throws IOException {
        for (String name : new String[] {"version-5.xpt", "version-8.xpt", "narrow.xpt"}) {
            byte[] one = bytes(name);
            byte[] two = Arrays.copyOf(one, 2 * one.length - 240);
            System.arraycopy(one, 240, two, one.length, one.length - 240);
            refused(two, "more than one data set");
        }
    }

    @Test
    void aChangedByteInAZlibBlock() throws IOException {
        byte[] bytes = bytes("zlib.zsav");
        // The last byte of the block's checksum, before an index of 48 bytes.
        bytes[bytes.length - 49] ^= 1;
        refused(bytes, "cannot be unpacked");
    }

    @Test
    void aLongTextThatIsAbsent() throws IOException {
        refused(
                replace(bytes("big-endian-118.dta"), "GSO\0\0\0\6", "GSO\0\0\0\5"),
                "long text that is not in the file");
    }

    @Test
    void aFileThatChangesBetweenPasses() throws IOException {
        Path path = Files.write(folder.resolve("growing"), bytes("stata-14.dta"));
        SurveyFile file = SurveyFile.of(path);
        Files.write(path, bytes("stata-15.dta"));
        assertRefused(() -> rows(file), path + " has changed");
    }
}
