package org.halfsample.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Encodings that files state by number. The bytes are those of Python 3.11's codecs. */
class CodePagesTest {
    private static final String LABEL = "Monthly income";

    @TempDir
    Path folder;

    private String label(byte[] file, String hex) throws IOException {
        String written = new String(HexFormat.of().parseHex(hex), ISO_8859_1);
        byte[] changed = Fixtures.replace(file, LABEL, written + " ".repeat(LABEL.length() - written.length()));
        SurveyFile read = SurveyFile.of(Files.write(folder.resolve("file"), changed));
        return read.info(read.schema().indexOf("income")).label();
    }

    @ParameterizedTest
    @CsvSource({"20932, bdeac6c0, 所得", "21866, b7d6c120adc1cecfcb, Їжа ґанок", "54936, cad5c8eb95328236, 收入𠀀"})
    void spss(int page, String hex, String text) throws IOException {
        byte[] file = Files.readAllBytes(Path.of("examples/survey.sav"));
        ByteBuffer numbers = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        numbers.putInt(Fixtures.find(file, "\7\0\0\0\3\0\0\0\4\0\0\0\10\0\0\0") + 44, page);
        assertThat(label(file, hex)).isEqualTo(text);
    }

    @Test
    void sasNumber227() throws IOException {
        byte[] file = Files.readAllBytes(Path.of("test-workflows/data/survey.sas7bdat"));
        file[70] = (byte) 227;
        assertThat(label(file, "54fe20f020a220bb20e9")).isEqualTo("Tŷ ŵ ḃ Ṡ é");
    }
}
