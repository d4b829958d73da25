package org.halfsample.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Model files and the rows that cannot be predicted. The figures of R are among the reference cases. */
class PredictTest {
    private static final String DESIGN = " --weight w --strata block --psu cluster --method ";
    private static final String SAMPLES = "src/test/resources/formats/model-1/";

    @TempDir
    Path folder;

    private void fit(String model) {
        Run.of("regress @sample.csv" + DESIGN + "linearisation --write-model ~model.json " + model, folder)
                .succeeded();
    }

    private Run predict(String rows, String options) throws IOException {
        Files.writeString(folder.resolve("rows.csv"), rows.replace(' ', '\n') + "\n");
        return Run.of("predict ~rows.csv --model ~model.json " + options, folder);
    }

    private static List<String> column(Run run, String name) {
        return CsvReader.builder().ofNamedCsvRecord(run.succeeded().out()).stream()
                .map(row -> row.getField(name))
                .toList();
    }

    private static void assertAgree(Run expected, Run found, double tolerance) {
        for (String name : List.of("prediction", "prediction_se")) {
            List<String> wanted = column(expected, name);
            List<String> own = column(found, name);
            assertThat(own).isNotEmpty().hasSameSizeAs(wanted);
            for (int row = 0; row < own.size(); row++) {
                double value = Double.parseDouble(wanted.get(row));
                assertEquals(value, Double.parseDouble(own.get(row)), tolerance * Math.abs(value), name);
            }
        }
    }

    @Test
    void rowsThatCannotBePredictedAreKeptAndCounted() throws IOException {
        fit("--family poisson --y visits --x age,region --exposure years --by sex");
        Run run = predict(
                "SEX,age,region,years,visits 1,40,east,1,-9 2,,east,1,1 2,40,south,1,1 2,40,,1,1 3,40,east,1,1"
                        + " 1,40,east,0,1 1,40,South,1,1 1,40,west,1,",
                "");

        assertThat(column(run, "prediction").stream().map(String::isEmpty))
                .containsExactly(false, true, true, true, true, true, true, false);
        assertThat(column(run, "prediction_residual")).containsOnly("");
        assertThat(run.err())
                .contains(
                        "1 row has no prediction, because 'age' is missing",
                        "1 row has no prediction, because 'region' is missing",
                        "2 rows have no prediction, because 'region' has a level that the fit of the group has not"
                                + " seen: south; South",
                        "no fit for the group: sex = 3",
                        "the exposure 'years' is not positive",
                        "no residual, because 'visits' has a value that the model cannot have: -9");
    }

    @Test
    void theLikeliestLevelIsTextAndALevelThatAGroupLacksHasNoChance() throws IOException {
        Run.ofWords(
                        "regress",
                        Run.REFERENCE.resolve("sample.csv").toString(),
                        "--weight=w",
                        "--strata=block",
                        "--psu=cluster",
                        "--family=multinomial",
                        "--y=region",
                        "--x=age",
                        "--by=sex",
                        "--where=sex = 2 or region = 'north' or (region = 'west' and ill = 1)",
                        "--write-model=" + folder.resolve("model.json"))
                .succeeded();
        Run run = predict("sex,age 1,30 1,", "");

        assertThat(column(run, "prediction")).containsExactly("north", "");
        assertThat(column(run, "prediction_east")).containsExactly("0", "");
        assertThat(run.err()).contains("without a standard error");
        predict("sex,age 1,30", "--linear-predictor").refused("no single linear predictor", "--linear-predictor");
    }

    @Test
    void aTermThatWasLeftOutIsNamed() throws IOException {
        fit("--y y --x age,twice --define twice=2*age");
        assertThat(predict("age,twice 30,7", "").succeeded().err()).contains("empty or collinear: twice");
    }

    @Test
    void anOverflowIsMissingAndNotBounded() throws IOException {
        fit("--family poisson --y visits --x age --offset years");
        Run run = predict("age,years 30,1000", "");
        assertThat(column(run, "prediction")).containsExactly("");
        assertThat(run.err()).contains("too large");
    }

    /** From the covariance matrix itself, these standard errors would have no digit left. */
    @ParameterizedTest
    @ValueSource(strings = {"linearisation", "jkn"})
    void predictorsFarFromZeroKeepTheirDigits(String method) {
        String fit =
                "regress @sample.csv" + DESIGN + method + " --y y --x region --polynomial t:3 --write-model ~m.json";
        String predict = "predict @predict-rows.csv --model ~m.json";
        Run.of(fit + " --define t=age/10", folder).succeeded();
        Run near = Run.of(predict + " --define t=age/10", folder);
        Run.of(fit + " --define t=2000+age/10", folder).succeeded();

        assertAgree(near, Run.of(predict + " --define t=2000+age/10", folder), 1e-4);
    }

    @Test
    void stackedImputationsGiveWhatPlausibleValuesDo() throws IOException {
        List<String> lines = Files.readAllLines(Run.REFERENCE.resolve("sample.csv"));
        int first = List.of(lines.get(0).split(",", -1)).indexOf("pv1");
        Files.writeString(
                folder.resolve("long.csv"),
                IntStream.range(0, 4)
                        .boxed()
                        .flatMap(m -> lines.stream()
                                .skip(1)
                                .map(line -> line + "," + (m + 1) + "," + line.split(",", -1)[first + m]))
                        .collect(Collectors.joining("\n", lines.get(0) + ",copy,score\n", "\n")));
        fit("--y pv1 --x age,region --plausible pv#");
        Run wide = Run.of("predict @predict-rows.csv --model ~model.json", folder);
        Run.of(
                        "regress ~long.csv" + DESIGN + "linearisation --y score --x age,region --imputation copy"
                                + " --write-model ~long.json",
                        folder)
                .succeeded();

        assertAgree(wide, Run.of("predict @predict-rows.csv --model ~long.json", folder), 1e-10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            region east                      |                       | needs the column 'age'
            age,region,prediction 1,east,2   |                       | --prediction-name
            age,region 1,east                | --format json         | only as CSV
            age,region 1,east                | -o ~out.html          | The predictions
            age,region 1,east                | --intervals 95        | between 0 and 1
            """)
    void whatCannotWorkIsRefused(String rows, String options, String phrase) throws IOException {
        fit("--y y --x age,region");
        predict(rows, options == null ? "" : options).refused(phrase);
    }

    /** Each sample was written by the commands of the reference case of that name. */
    @ParameterizedTest
    @ValueSource(strings = {"spline", "groups", "exposure", "trials", "ordinal", "multinomial", "plausible-predictor"})
    void storedModelsStillGiveTheFiguresOfR(String name) throws IOException {
        ReferenceCase known = ReferenceCase.parse(Files.readString(Run.REFERENCE.resolve("predict-" + name + ".case")));
        String call = known.settings().get("run").get(1).replace("~model.json", SAMPLES + name + ".json");
        known.compare(Run.of(call, folder).succeeded().out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "version" : 1          | "version" : 2         | Update Halfsample
            halfsample-model       | halfsample-design     | no Halfsample model
            (?s)"size".*           | ''                    | cut short
            "logistic"             | "tobit"               | family' is no known choice
            "offset" : null,       | ''                    | offset' is missing
            "estimate" : [^,]+,    | ''                    | groups[0].coefficients[0].estimate' is missing
            "root" : \\[           | "root" : [ 1,         | has 2 items in place of 1
            "equation" : 0         | "equation" : 1        | is out of range
            "numerics" : \\[ 2     | "numerics" : [ 3      | is out of range
            "numerics" : \\[ 2     | "numerics" : [ 1      | has one twice
            "knots" : \\[ 25       | "knots" : [ 45        | does not ascend
            "east", "north"        | "east", "east"        | has a level twice
            """)
    void aDamagedOrLaterModelIsRefused(String pattern, String replacement, String phrase) throws IOException {
        Files.writeString(
                folder.resolve("model.json"),
                Files.readString(Path.of(SAMPLES + "spline.json")).replaceFirst(pattern, replacement));
        predict("age,region 40,east", "").refused("model.json", phrase);
    }
}
