package org.halfsample.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertWarns;

import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.contingency.Crosstab;
import org.halfsample.design.SurveyDesign;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.Statistic;
import org.halfsample.model.Correlation;
import org.halfsample.model.Regression;
import org.halfsample.replicate.Imputations;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the runner says of the data that an analysis reads. */
class DataWarningsTest {
    private static final Table DATA = Samples.random(1, 11, 2, 2, 20);
    private static final int ROWS = DATA.rowCount();
    private static final SurveyDesign FAY = Samples.fay(DATA);

    private static Table withTexts(Table table, String name, String... texts) {
        return table.with(
                name,
                IntStream.range(0, table.rowCount())
                        .mapToObj(row -> texts[row % texts.length])
                        .toArray(String[]::new));
    }

    private static Table numbered(String format, int count) {
        Table data = DATA;
        for (int m = 1; m <= count; m++) {
            int own = m;
            data = Tables.with(data, format.formatted(m), row -> DATA.number(row, "y") + row % own);
        }
        return data;
    }

    @Test
    void everyAnalysisNamesLabelsThatDifferOnlyInCaseOrSpacesOnce() {
        Table data = withTexts(numbered("v%d", 2), "g", "North", "north ", "South");
        List<Analysis<?>> analyses = List.of(
                Estimates.of(Statistic.PROPORTION, "g"),
                Estimates.of(Statistic.MEAN, "v1")
                        .withBy("g", "b")
                        .withSubtotals(true)
                        .withImputations(Imputations.inColumns(List.of("v#"))),
                Crosstab.of("g", "b"),
                Regression.of("y", "g").withCategorical("g"),
                Correlation.of(List.of("x", "y")).withBy(List.of("g")));
        for (Analysis<?> analysis : analyses) {
            assertThat(analysis.applyTo(data, FAY).warnings())
                    .filteredOn(warning -> warning.contains("case or spaces"))
                    .singleElement()
                    .asString()
                    .contains("'g'", "'North' and 'north '");
        }
        assertThat(Estimates.of(Statistic.MEAN, "y").applyTo(data, FAY).warnings())
                .isEmpty();
    }

    @Test
    void labelsAreComparedAcrossImputations() {
        Table data = withTexts(withTexts(DATA, "g1", "yes", "no"), "g2", "Yes", "no");
        assertWarns(
                Estimates.of(Statistic.PROPORTION, "g1")
                        .withImputations(Imputations.inColumns(List.of("g#")))
                        .applyTo(data, FAY),
                "'g#'",
                "'Yes' and 'yes'");
    }

    @Test
    void estimatesCountTheRowsThatEachVariableLacks() {
        Table data = Tables.with(
                Tables.with(DATA, "u", row -> row < 3 ? Double.NaN : row % 2), "v", row -> row == 7 ? Double.NaN : row);
        assertThat(Estimates.of(Statistic.PROPORTION, "u")
                        .with(Statistic.MEAN, List.of("u", "y"))
                        .withBy("a")
                        .withSubtotals(true)
                        .applyTo(data, FAY)
                        .warnings())
                .containsExactly("3 rows were left out for a missing value of 'u', and " + (ROWS - 3) + " remain.");
        assertWarns(
                Estimates.of(Statistic.QUANTILE, "v").withRatio("u", "v").applyTo(data, FAY),
                "Of " + ROWS + " rows",
                "4 for 'u/v'",
                "1 for 'v'");
    }

    @Test
    void imputationsOfUnequalSizeAreNamed() {
        Estimates mean = Estimates.of(Statistic.MEAN, "y").withImputations(Imputations.inRows("m"));
        Table stacked = Tables.with(
                Tables.rows(
                        DATA,
                        IntStream.range(0, 2 * ROWS).map(row -> row % ROWS).toArray()),
                "m",
                row -> row < ROWS ? 1 : 2);
        assertThat(mean.applyTo(stacked, FAY).warnings()).isEmpty();
        assertWarns(
                mean.applyTo(Tables.filter(stacked, row -> row < 2 * ROWS - 5), FAY),
                "imputation 2 has " + (ROWS - 5) + " rows, and imputation 1 has " + ROWS);
    }

    @ParameterizedTest
    @CsvSource({"PV%dMATH,10,PV#MATH", "read_pv%d,2,read_pv#", "PVLIT%d,10,PVLIT#", "BSMMAT%02d,5,BSMMAT#"})
    void plausibleValuesThatAreNotDeclaredAreNamed(String format, int count, String pattern) {
        Table data = numbered(format, count);
        Estimates mean = Estimates.of(Statistic.MEAN, format.formatted(2));
        assertWarns(mean.applyTo(data, FAY), "one of " + count + " plausible values", "'" + pattern + "'");
        assertWarns(Regression.of(format.formatted(1), "x").applyTo(data, FAY), "'" + pattern + "'");
        assertThat(mean.withImputations(Imputations.inColumns(List.of(pattern)))
                        .applyTo(data, FAY)
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Q%d,10", "PV%d,1", "opv%d,3", "BSBM%02d,9"})
    void otherNumberedColumnsAreLeftAlone(String format, int count) {
        assertThat(Estimates.of(Statistic.MEAN, format.formatted(1))
                        .applyTo(numbered(format, count), FAY)
                        .warnings())
                .isEmpty();
    }
}
