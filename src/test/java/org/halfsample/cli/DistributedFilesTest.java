package org.halfsample.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One sample in every form, which src/test/python/formats.py makes from the SPSS file. */
class DistributedFilesTest {
    private static final String DATA = "test-workflows/data/";
    private static final String MEAN = " --weight weight --strata stratum --psu psu --mean income --format csv";

    @TempDir
    Path folder;

    private String estimates(String data) {
        return Run.of("estimate " + data + MEAN, folder).succeeded().out();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "survey.parquet",
                "extract.xml",
                "extract.dat.gz --dictionary " + DATA + "positions.csv --missing-codes income=99999",
                "parts.zip#part-*.csv --missing-codes income=R",
                "survey.dta.bz2",
                "survey.sav.xz"
            })
    void everyFormGivesTheSameEstimates(String data) {
        assertThat(estimates(DATA + data + " --by sex")).isEqualTo(estimates(DATA + "survey.sav --by sex"));
    }

    @Test
    void aDictionaryDescribesTheDataAndNotAJoinedFile() throws IOException {
        Files.writeString(folder.resolve("sexes.csv"), "sex,word\n1,m\n2,f\n");
        String joined = " --join ~sexes.csv --on sex --by word";
        assertThat(estimates(
                        "examples/survey.dat --dictionary examples/survey-positions.csv --missing-codes income=99999"
                                + joined))
                .isEqualTo(estimates(DATA + "survey.sav" + joined));
    }

    @Test
    void aCatalogLabelsTheGroups() {
        assertThat(estimates(DATA + "formatted.sas7bdat --by sex --labels --dictionary " + DATA + "formats.sas7bcat"))
                .isEqualTo(estimates(DATA + "survey.sav --by sex --labels"));
    }

    @Test
    void noOutputReplacesTheDictionary() throws IOException {
        Path positions = Files.copy(Path.of("examples/survey-positions.csv"), folder.resolve("p.csv"));
        Run.of("estimate examples/survey.dat --dictionary ~p.csv -o ~p.csv" + MEAN, folder)
                .refused("p.csv");
        assertThat(positions).hasSameBinaryContentAs(Path.of("examples/survey-positions.csv"));
    }
}
