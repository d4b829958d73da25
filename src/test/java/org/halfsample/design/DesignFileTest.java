package org.halfsample.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.halfsample.matrix.MatrixPlan;
import org.halfsample.table.InputException;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignFileTest {
    private static final Path VERSION_1 = Path.of("src/test/resources/formats/design-1");
    private static final Table DATA = Tables.reference("sample.csv");

    private static SurveyDesign read(String json) throws IOException {
        return DesignFile.read(new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)));
    }

    private static String write(SurveyDesign design) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        DesignFile.write(design, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    /**
     * These files must never be made again. Each has the standard error that a reference case had when it was stored.
     */
    @ParameterizedTest
    @CsvSource({
        "fay,export-fay",
        "jkn,export-jkn",
        "jk2,export-jk2",
        "bootstrap,export-bootstrap",
        "sdr,export-sdr",
        "zones,export-zones",
        "chain-generated,chain-generated",
        "chain-columns,chain-columns",
        "logit,logit-brr",
        "trim-reused,trim-reused-generated"
    })
    void version1StillGivesItsResults(String name, String reference) throws IOException {
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/reference", reference + ".case"));
        SurveyDesign design = read(Files.readString(VERSION_1.resolve(name + ".json")));
        assertClose(
                Double.parseDouble(lines.get(lines.size() - 2).split(",")[2]),
                Math.sqrt(Samples.variance(DATA, design)),
                1e-9);
        assertArrayEquals(Samples.weights(DATA, design), Samples.weights(DATA, read(write(design))));
    }

    @ParameterizedTest
    @EnumSource(value = Method.class, names = "JK1", mode = EnumSource.Mode.EXCLUDE)
    void aStoredDesignGivesTheSameBits(Method method) throws IOException {
        Table data = Samples.random(3, 4, 3, 7, 2);
        SurveyDesign design = Samples.design(
                data,
                Samples.CLUSTERED.withFpc("population").withLargeStrata(LargeStrata.TWO_GROUPS),
                Replication.of(method).withCenter(Center.MEAN));
        SurveyDesign again = read(write(design));
        assertArrayEquals(Samples.weights(data, design), Samples.weights(data, again));
        assertEquals(Samples.variance(data, design), Samples.variance(data, again));
        assertEquals(design.summary(), again.summary());
    }

    @Test
    void otherFilesAreRefused() throws IOException {
        String json = Files.readString(VERSION_1.resolve("fay.json"));
        assertRefused(() -> read(""), "no Halfsample design");
        assertRefused(() -> read(json.substring(0, json.length() / 2)), "cut short");
        assertRefused(() -> read(json.replace("\"version\" : 1", "\"version\" : 3")), "version 3", "Update");
        assertRefused(
                () -> read(json.replace("\"method\" : \"fay\"", "\"method\" : \"java.lang.Runtime\"")),
                "'replicates.method' is no known choice");
    }

    @ParameterizedTest
    @ValueSource(strings = {"design-1/brr", "design-1/partial", "design-1/sdr", "design-2/brr", "design-2/partial"})
    void aWrongSignInAStoredMatrixIsRefused(String name) throws IOException {
        String json = Files.readString(VERSION_1.resolveSibling(name + ".json"));
        assertRefused(() -> read(json.replaceFirst("(\"columns\" : \\[ \"[-+]*?)\\+", "$1-")), "is not balanced");
    }

    @Test
    void aMatrixWithoutBalanceIsVerifiedByItsChecksum() throws IOException {
        MatrixPlan plan = MatrixPlan.of(MatrixPlan.Kind.INDEPENDENT).withReplicates(9);
        Table data = Samples.random(1, 6, 2, 2, 2);
        SurveyDesign design = Samples.design(
                data, Samples.CLUSTERED, Replication.of(Method.BRR).withPlan(plan));
        String json = write(design);
        assertEquals(Samples.variance(data, design), Samples.variance(data, read(json)));
        assertRefused(() -> read(json.replaceFirst("(\"columns\" : \\[ \"[-+]*?)\\+", "$1-")), "has other signs");
    }

    /** Any one value may be lost or of the wrong kind. That must end in a refusal or in a design that works. */
    @ParameterizedTest
    @ValueSource(strings = {"chain-generated", "chain-columns", "bootstrap", "logit", "../design-2/rows-calibrated"})
    void damageIsRefusedAndNeverCrashes(String name) throws IOException {
        String json = Files.readString(VERSION_1.resolve(name + ".json"));
        List<MatchResult> values = Pattern.compile("(?<=: |\\[ )(\"[^\"]*\"|[-\\w.]+)")
                .matcher(json)
                .results()
                .toList();
        Table data = name.startsWith("..")
                ? Tables.reference("../formats/design-2/people.csv")
                : Tables.filter(DATA, row -> row % 20 == 0);
        Random random = new Random(1);
        int refused = 0;
        for (MatchResult value : values) {
            String wrong = List.of("null", "-1", "0", "1e999", "\"x\"", "[]", "999999999")
                    .get(random.nextInt(7));
            try {
                Samples.variance(data, read(json.substring(0, value.start()) + wrong + json.substring(value.end())));
            } catch (InputException e) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(values.size() / 2);
    }
}
