package org.halfsample.cli;

import static org.halfsample.testing.Checks.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.halfsample.design.DesignFile;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.design.Sampling;
import org.halfsample.design.SurveyDesign;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Design files of each version of the format. Each row of a table has the call that wrote one, and the total that the
 * same release estimated with it. Neither may ever be made again.
 */
class StoredDesignsTest {
    private static final String FOLDER = "src/test/resources/formats/design-1";
    private static final String SECOND = "src/test/resources/formats/design-2";

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(files = FOLDER + "/results.csv", numLinesToSkip = 1)
    void aStoredDesignStillGivesItsResult(String design, double total, double se, double df) {
        assertResult(FOLDER, design, total, se, df);
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(files = SECOND + "/results.csv", numLinesToSkip = 1)
    void soDoesOneOfVersion2(String design, double total, double se, double df) {
        assertResult(SECOND, design, total, se, df);
    }

    private static void assertResult(String folder, String design, double total, double se, double df) {
        String out = Run.of("estimate ~people.csv --total y --format csv --design ~" + design, Path.of(folder))
                .succeeded()
                .out();
        NamedCsvRecord found =
                CsvReader.builder().ofNamedCsvRecord(out).iterator().next();

        assertClose(total, Double.parseDouble(found.getField("estimate")), 1e-12);
        assertClose(se, Double.parseDouble(found.getField("se")), 1e-12);
        assertEquals(df, Double.parseDouble(found.getField("df")));
    }

    /** The node Survey Design stores such a design. */
    @Test
    void aStoredDesignWithoutReplicatesCanStillGetThem() throws IOException {
        Replication fay = Replication.of(Method.FAY);
        Table people = Tables.reference("../formats/design-1/people.csv");
        SurveyDesign fresh = Sampling.of("w")
                .withStrata("stratum")
                .withPsu("psu")
                .applyTo(people)
                .value();
        try (InputStream in = Files.newInputStream(Path.of(FOLDER, "no-replicates.json"))) {
            assertArrayEquals(
                    Samples.weights(people, fay.applyTo(fresh).value()),
                    Samples.weights(people, fay.applyTo(DesignFile.read(in)).value()));
        }
    }
}
