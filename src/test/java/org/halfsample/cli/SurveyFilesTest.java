package org.halfsample.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on Stata, SPSS and SAS files. SurveyFilesIT compares their estimates with R's. */
class SurveyFilesTest {
    private static final String DATA = "test-workflows/data/";
    private static final String DESIGN = " --weight weight --strata stratum --psu psu --fay 0.3 --format csv ";

    @TempDir
    Path folder;

    private Run run(String line) {
        return Run.of(line, folder);
    }

    private String out(String line) {
        return run(line).succeeded().out();
    }

    /** The labels sort otherwise than the codes, so any use of their order would change a figure or a line. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "estimate --mean income,sex --quantile income --proportion health --by sex",
                "estimate --mean income --by stratum --table differences",
                "estimate --mean income --by sex --table replicates",
                "regress --y income --x sex,health --categorical sex,health",
                "regress --y sex --event 2 --family logistic --x health --categorical health --reference health=3",
                "estimate --mean income --by sex --table covariances",
                "mca --y income --x sex,health",
                "crosstab --rows sex --columns health",
                "catmodel --response health --factors sex",
                "design --table psus",
                "weights"
            })
    void labelsChangeHowCategoriesAreShownAndNothingElse(String command) {
        assertOnlyShownOtherwise(command.replaceFirst("( |$)", " " + DATA + "survey.sav" + DESIGN));
    }

    @Test
    void labelsReachEachImputation() {
        assertOnlyShownOtherwise(
                "estimate src/test/resources/files/imputed.sav" + DESIGN + "--imputation copy --mean income --by sex");
    }

    private void assertOnlyShownOtherwise(String line) {
        String both = out(line + " --codes-and-labels");
        assertThat(both).containsPattern("\\[\\d] [A-Z][a-z]+");
        assertThat(both.replaceAll("\\[(\\d)]( [A-Z][a-z]+)?", "$1").replace("\"", ""))
                .isEqualTo(out(line).replace("\"", ""));
    }

    @Test
    void designsAndControlTotalsGoByCode() throws IOException {
        Files.writeString(folder.resolve("controls.csv"), "sex,total\n1,4000\n2,6000\n");
        String calibrate = "calibrate " + DATA + "survey.dta" + DESIGN + "--controls ~controls.csv --table summary -o ";
        out(calibrate + "~codes.json");
        out(calibrate + "~labels.json --labels");
        assertThat(folder.resolve("labels.json")).hasSameTextualContentAs(folder.resolve("codes.json"));
        assertThat(out("estimate " + DATA + "survey.sav --design ~codes.json --labels --count --by sex"))
                .containsPattern("Male +count +4000 .*\nFemale +count +6000 ");
    }

    @Test
    void aMissingValueCanBeACategoryAndStillEntersNoMean() {
        String line = "estimate " + DATA + "survey.sav" + DESIGN + "--labels ";
        assertThat(out(line + "--proportion health")).doesNotContain("Refused");
        assertThat(out(line + "--proportion health --missing-categories")).contains(",Refused,");
        assertThat(out(line + "--mean income --missing-categories")).isEqualTo(out(line + "--mean income"));
    }

    @Test
    void warnsOfAnUndeclaredMissingCodeOnlyWhereItIsRead() {
        String line = "estimate " + DATA + "undeclared.dta" + DESIGN;
        assertThat(run(line + "--mean income").succeeded().err())
                .containsOnlyOnce("income = 99999 (Refused)")
                .contains("--missing-codes")
                .doesNotContain("health");
        Run named = run(line + "--mean income --missing-codes INCOME=99999").succeeded();
        assertThat(named.err()).doesNotContain("Refused");
        assertThat(named.out()).isEqualTo(out("estimate " + DATA + "survey.sav" + DESIGN + "--mean income"));
    }

    @Test
    void goesByContentAndUnpacksFirst() throws IOException {
        try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(folder.resolve("download")))) {
            Files.copy(Path.of(DATA, "survey.xpt"), packed);
        }
        assertThat(out("estimate ~download" + DESIGN + "--mean INCOME").replace("INCOME", "income"))
                .isEqualTo(out("estimate " + DATA + "survey.sav" + DESIGN + "--mean income"));
    }

    @Test
    void listsTheDictionary() {
        assertThat(out("codebook " + DATA + "survey.dta --format csv")).contains("income,Monthly income,number,");
        assertThat(out("codebook " + DATA + "survey.dta --table labels --format csv"))
                .contains("sex,2,Female,false", "income,.r,Refused,true");
    }

    @Test
    void refusesWhatItCannotRead() throws IOException {
        Files.writeString(folder.resolve("page.xpt"), "<html>Not found</html>\n");
        refused("codebook ~page.xpt", "page.xpt is a web page");
        refused("estimate " + DATA + "cut-short.sav" + DESIGN + "--count", "cut-short.sav is cut short");
        refused("design " + DATA + "people.csv" + DESIGN + "--missing-codes height=99", "no variable 'height'");
    }

    private void refused(String line, String phrase) {
        Run run = run(line);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(phrase);
    }
}
