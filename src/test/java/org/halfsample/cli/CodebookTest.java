package org.halfsample.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodebookTest {
    @TempDir
    Path folder;

    private Run codebook(String text, String options) throws IOException {
        Files.writeString(folder.resolve("data.csv"), text);
        return Run.of("codebook ~data.csv --format csv" + options, folder).succeeded();
    }

    @Test
    void aTextFileHasVariables() throws IOException {
        Run run = codebook("a,b\n1,2\n,x\n", "");
        assertThat(run.out().lines().skip(1)).containsExactly("a,,number,,,0", "b,,text,,,0");
        assertThat(run.err()).contains("No weight with strata");
        assertThat(codebook("a,b\n1,2\n", " --table labels").err()).contains("no value labels");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            wtmec2yr,sdmvstra,sdmvpsu,BMXWT      | data.csv --weight wtmec2yr --strata sdmvstra --psu sdmvpsu,
            _LLCPWT,_STSTR,_PSU,WEIGHT2          | data.csv --weight _LLCPWT --strata _STSTR --psu _PSU,
            TOTWGT,JKZONE,JKREP                  | --psu JKREP --zone-indicator --method jk2 --both-directions
            wt,stratum,psu_a,psu_b               | Choose the PSUs among 'psu_a' and 'psu_b'
            weight,finalwgt,psu                  | Of the 2 columns named like weights
            wt,b1,bs1,bs2,bs3,bs4,bs5,bs6,bs7,bs8 | --weight wt --replicate-weights bs --method METHOD
            $(it's) weight,cluster               | --weight '$(it'\\''s) weight' --psu cluster
            """)
    void theNamesSuggestOptions(String header, String expected) throws IOException {
        String text = header + "\n" + header.replaceAll("[^,]+", "1") + "\n";
        assertThat(codebook(text, " --table design").out()).contains(expected);
    }

    @Test
    void theProposedOptionsRun() {
        String note = Run.of("codebook examples/nhanes.csv", folder).succeeded().err();
        String options = note.substring(note.indexOf("--weight")).strip();
        assertThat(Run.of("design examples/nhanes.csv " + options, folder)
                        .succeeded()
                        .out())
                .contains("Strata: 15, from 'SDMVSTRA'", "'WTMEC2YR'");
    }
}
