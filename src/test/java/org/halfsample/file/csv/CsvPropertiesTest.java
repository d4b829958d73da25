package org.halfsample.file.csv;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.file.csv.Numerals.Mark;
import org.halfsample.table.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded checks of the reader against another library's writer, the JDK's number parser, and itself. */
class CsvPropertiesTest {
    private final Random random = new Random(1966);

    @TempDir
    Path folder;

    private CsvFile file(String text) throws IOException {
        return new CsvFile(Files.writeString(folder.resolve("data"), text), "data", null, note -> {});
    }

    private String text(String letters, int longest) {
        return random.ints(random.nextInt(longest + 1), 0, letters.length())
                .mapToObj(at -> letters.substring(at, at + 1))
                .collect(Collectors.joining());
    }

    @Test
    void whatIsWrittenIsReadBackWhereverTheBlocksEnd() throws IOException {
        for (int trial = 0; trial < 150; trial++) {
            char delimiter = ",;\t|".charAt(trial % 4);
            List<List<String>> rows = Stream.generate(() -> List.of(
                            "x" + text("a\u00e9\u20ac1 ,;\t|\"\r\n", 12) + "x", text("\"\n,", 9) + "y", text("b\"", 3)))
                    .limit(1 + random.nextInt(40))
                    .toList();
            StringWriter written = new StringWriter();
            try (CsvWriter csv = CsvWriter.builder()
                    .fieldSeparator(delimiter)
                    .lineDelimiter(List.of(LineDelimiter.LF, LineDelimiter.CRLF, LineDelimiter.CR)
                            .get(trial % 3))
                    .build(written)) {
                csv.writeRecord("a", "b", "c");
                rows.forEach(csv::writeRecord);
            }
            int[] columns = trial % 5 == 0 ? new int[] {0, 2} : new int[] {0, 1, 2};
            try (CsvRows read = file(written.toString()).open(columns, 1 + random.nextInt(60))) {
                for (List<String> row : rows) {
                    assertTrue(read.next());
                    IntStream.of(columns).forEach(c -> assertEquals(row.get(c), read.copy(c)));
                }
                assertFalse(read.next());
            }
        }
    }

    @Test
    void anyTextGivesTheSameRowsOrMessageInBlocksOfAnySize() throws IOException {
        String sound = "a,b\n" + "1,2\n".repeat(200);
        for (int trial = 0; trial < 300; trial++) {
            CsvFile file = file(sound + text("1,1,1,\n\n\r\" .e-", 30));
            assertEquals(outcome(file, CsvBlocks.USUAL_BYTES), outcome(file, 5 + random.nextInt(20)));
        }
    }

    private static List<String> outcome(CsvFile file, int blockBytes) {
        List<String> seen = new ArrayList<>();
        try (CsvRows rows = file.open(new int[] {0, 1}, blockBytes)) {
            while (rows.next()) {
                seen.add(rows.position() + " " + rows.text(0) + " " + rows.text(1));
            }
        } catch (InputException e) {
            seen.add(e.getMessage());
        }
        return seen;
    }

    @ParameterizedTest
    @EnumSource(Mark.class)
    void numbersAreRoundedAsTheJdkRoundsThem(Mark mark) throws IOException {
        List<String> numbers = new ArrayList<>(List.of(
                "0.5",
                "-0",
                "5.",
                ".5",
                "-.5e1",
                "007",
                "9007199254740993",
                "1e23",
                "4.9e-324",
                "2.2250738585072011e-308",
                "1.7976931348623157E308",
                "1e-999",
                "999999999999999",
                "0.000000000000001",
                "18446744073709551617"));
        for (int i = 0; i < 20_000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(30) - 10);
            BigDecimal halfway = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
            numbers.add(Double.toString(value));
            numbers.add(halfway.toPlainString());
            numbers.add((i % 2 == 0 ? "-" : "") + random.nextInt(10) + text("0123456789", 10) + "."
                    + text("0123456789", 10));
        }
        CsvFile file = file(numbers.stream()
                .map(number -> number.replace('.', mark.letter))
                .map(number -> number + ";\" " + number + "\"; " + number + " \n")
                .collect(Collectors.joining("", "a;b;c\n", "")));
        try (CsvRows rows = file.open(new int[] {0, 1, 2})) {
            for (String number : numbers) {
                assertTrue(rows.next());
                IntStream.range(0, 3).forEach(c -> assertEquals(Double.parseDouble(number), rows.number(c), number));
            }
        }
    }

    @Test
    void guardedTextReadsBackAsItWas() {
        for (int trial = 0; trial < 5000; trial++) {
            String text = text("'=+-@1a \t", 5);
            assertEquals(text, FormulaGuard.unguard(FormulaGuard.guard(text)));
        }
    }

    @Test
    void aFileThatChangesBetweenPassesIsRefused() throws IOException {
        CsvFile file = file("a\n1\n");
        file("a\n1\n2\n");
        assertThatThrownBy(() -> file.open(new int[] {0})).hasMessageContaining("changed while it was read");
    }
}
