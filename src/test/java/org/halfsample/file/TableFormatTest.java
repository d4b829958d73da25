package org.halfsample.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.halfsample.testing.Checks.assertRefused;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.halfsample.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TableFormatTest {
    private static final Table TABLE = Table.empty()
            .with("town", new String[] {"Gen\u00e8ve, ville", "NA"})
            .with("estimate", new double[] {1.0 / 3, Double.NaN})
            .with("deft", new int[] {1, 2});

    @TempDir
    Path folder;

    private String written(TableFormat format) throws IOException {
        Path file = folder.resolve("result");
        format.write(TABLE, file);
        return Files.readString(file);
    }

    @Test
    void eachFormatIsWrittenInOneCall() throws IOException {
        assertThat(written(TableFormat.TABLE)).isEqualTo("town           estimate\nGen\u00e8ve, ville  0.333333\nNA\n");
        assertThat(written(TableFormat.WIDE_TABLE)).startsWith("town           estimate  deft\n");
        assertThat(written(TableFormat.CSV))
                .isEqualTo("town,estimate,deft\n\"Gen\u00e8ve, ville\",0.3333333333333333,1\n\"NA\",,2\n");
        assertThat(new ObjectMapper().readTree(written(TableFormat.JSON)).get(1))
                .hasToString("{\"town\":\"NA\",\"estimate\":null,\"deft\":2}");
    }

    @Test
    void aFailureLeavesTheEarlierFileAndNoDraft() throws IOException {
        Path source = Files.writeString(folder.resolve("source"), "a,b\n1,2\n3,4\n5,6,7\n");
        Path result = Files.writeString(folder.resolve("result"), "earlier");
        try (DataFile data = DataFile.read(source)) {
            assertRefused(() -> TableFormat.CSV.write(data, result), "line 4");
            assertRefused(() -> TableFormat.CSV.write(data, source), "is also an input");
        }
        assertRefused(() -> TableFormat.CSV.write(TABLE, folder.resolve("absent/result")), "folder does not exist");

        assertThat(result).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("source", "result");
    }

    @ParameterizedTest
    @EnumSource
    void aWritersFailureIsAnIoException(TableFormat format) throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        Table large = Table.empty().with("zero", new int[10_000]);

        assertThatIOException().isThrownBy(() -> format.write(large, closed));
    }
}
