package org.halfsample.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.halfsample.file.xlsx.Workbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads the workbooks that src/test/r/workbooks.R wrote. */
class WorkbookTest {
    private static final String BOOKS = "src/test/resources/workbooks/";

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheSameAsText() throws IOException {
        Files.writeString(folder.resolve("data.csv"), """
                h,i,w,region
                1,1,2,Z\u00fcrich
                1,2,3,"Gen\u00e8ve, ville"
                2,1,4,Z\u00fcrich
                2,2,5,"Gen\u00e8ve, ville"
                """);
        Files.writeString(
                folder.resolve("totals.csv"), "region,total\nZ\u00fcrich,1200.1\n\"Gen\u00e8ve, ville\",34000\n");
        Files.writeString(folder.resolve("matrix.csv"), "1,2\n1,1\n-1,1\n1,-1\n-1,-1\n");
    }

    private Run calibrate(String controls, String matrix) {
        return Run.of(
                "calibrate ~data.csv --weight w --strata h --psu i --fay 0.5 -o ~design.json --controls " + controls
                        + " --matrix " + matrix,
                folder);
    }

    private String design(String controls, String matrix) throws IOException {
        calibrate(controls, matrix).succeeded();
        return Files.readString(folder.resolve("design.json"));
    }

    @Test
    void sheetsGiveTheDesignThatTextGives() throws IOException {
        String expected = design("~totals.csv", "~matrix.csv");
        assertEquals(expected, design(BOOKS + "totals.xlsx", "~matrix.csv"));
        assertEquals(expected, design(BOOKS + "several.xlsx#Totals", BOOKS + "several.xlsx#matrix"));
    }

    @Test
    void aSheetIsNeverGuessed() {
        calibrate(BOOKS + "several.xlsx", "~matrix.csv").refused("Matrix, Totals and Formula", "after a #");
        calibrate(BOOKS + "several.xlsx#Other", "~matrix.csv").refused("Matrix, Totals and Formula");
    }

    @Test
    void aFormulaWithoutAValueIsNamedWithItsRow() {
        calibrate(BOOKS + "several.xlsx#Formula", "~matrix.csv").refused("line 4", "never been calculated");
    }

    @Test
    void damagedWorkbooksAreRefused() throws IOException {
        byte[] whole = Files.readAllBytes(Path.of(BOOKS, "totals.xlsx"));
        Files.write(folder.resolve("cut.xlsx"), Arrays.copyOf(whole, whole.length / 2));
        calibrate("~cut.xlsx", "~matrix.csv").refused("cut.xlsx", "cut short");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve("hollow.xlsx")))) {
            out.putNextEntry(new ZipEntry(Workbook.MAIN_PART));
        }
        calibrate("~hollow.xlsx", "~matrix.csv").refused("hollow.xlsx", "damaged workbook");
    }
}
