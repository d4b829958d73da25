package org.halfsample.contingency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;
import static org.halfsample.testing.Checks.assertWarns;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.halfsample.design.SurveyDesign;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.Statistic;
import org.halfsample.replicate.AnalysisResults;
import org.halfsample.replicate.Imputations;
import org.halfsample.replicate.ReplicateTable;
import org.halfsample.replicate.ReplicateVariance;
import org.halfsample.table.Outcome;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;

/** Identities and awkward cases of tables under imputations. The cases named imputed-* compare them with R. */
class ImputedTablesTest {
    private static final Imputations VALUES = Imputations.inColumns(List.of("c#"));
    private static final Table DATA = Samples.random(1, 16, 2, 2, 30);
    private static final SurveyDesign FAY = Samples.fay(DATA);

    /** The data with the column a as the first value, and a second one. */
    private static Table with(Table data, IntToDoubleFunction second) {
        return Tables.with(Tables.with(data, "c1", row -> data.number(row, "a")), "c2", second);
    }

    private static void assertSame(Table expected, Table found, String... columns) {
        assertThat(found.rowCount()).isPositive().isEqualTo(expected.rowCount());
        for (String column : columns) {
            assertThat(Tables.numbers(found, column))
                    .as(column)
                    .usingComparatorWithPrecision(1e-9)
                    .containsExactly(Tables.numbers(expected, column));
        }
    }

    @Property(tries = 5, seed = "1")
    void imputationsThatAgreeGiveTheResultsOfOne(@ForAll long seed) {
        Table plain = Samples.random(seed, 16, 2, 2, 30);
        Table data = with(plain, row -> plain.number(row, "a"));
        SurveyDesign design = Samples.fay(data);
        CrosstabResults one =
                Crosstab.of("a", "b").withDraws(0).applyTo(data, design).value();
        CrosstabResults two = Crosstab.of("c1", "b")
                .withImputations(VALUES)
                .applyTo(data, design)
                .value();
        assertSame(one.cells().estimates(), two.cells().estimates(), "estimate", "se", "df", "n");
        assertSame(
                Tables.rows(one.tests(), new int[] {0, 2, 3}),
                Tables.rows(two.tests(), new int[] {0, 2, 3}),
                "statistic",
                "df1",
                "df2",
                "p_value");
        assertThat(Tables.texts(two.tests(), "test")).isEqualTo(Tables.texts(one.tests(), "test"));

        CategoricalResults alone = CategoricalModel.logLinear(List.of("a", "b"))
                .applyTo(data, design)
                .value();
        CategoricalResults pooled = CategoricalModel.logLinear(List.of("c2", "b"))
                .withImputations(VALUES)
                .applyTo(data, design)
                .value();
        assertSame(
                alone.coefficients().estimates(),
                pooled.coefficients().estimates(),
                "estimate",
                "se",
                "df",
                "se_classical");
        assertSame(alone.tests(), pooled.tests(), "chi_square", "f", "df1", "df2", "p_value");
        assertSame(alone.fitted(), pooled.fitted(), "n", "proportion", "proportion_se", "fitted_proportion");
    }

    @Property(tries = 2)
    void aCategoryThatOneImputationLacksCountsAsEmptyThere(@ForAll boolean firstOnly) {
        Table data = with(DATA, row -> Math.min(1, DATA.number(row, "a")));
        Imputations values = VALUES.withFirstSamplingVariance(firstOnly);
        CrosstabResults results = Crosstab.of("c#", "b")
                .withImputations(values)
                .applyTo(data, FAY)
                .value();
        Table cells = results.cells().estimates();
        Table margin = Tables.filter(
                cells, row -> cells.text(row, "b") == null && "cell-proportion".equals(cells.text(row, "statistic")));
        Table shares = Estimates.of(Statistic.PROPORTION, "c#")
                .withImputations(values)
                .applyTo(data, FAY)
                .value()
                .estimates();
        assertSame(shares, margin, "estimate", "se", "df");
        Table whole = Estimates.of(Statistic.PROPORTION, "a")
                .applyTo(data, FAY)
                .value()
                .estimates();
        assertClose(whole.number(2, "estimate") / 2, margin.number(2, "estimate"), 1e-12);
        assertThat(results.tests().number(0, "p_value")).isBetween(0.0, 1.0);
        assertRefused(
                () -> CategoricalModel.logLinear(List.of("c#", "b"))
                        .withImputations(values)
                        .applyTo(data, FAY),
                "c# = 2, b = 0 of imputation 2 is empty");
    }

    @Test
    void aGroupThatOneImputationLacksIsNotTested() {
        Table data = Tables.with(with(DATA, row -> Math.min(1, DATA.number(row, "a"))), "d", row -> row % 2);
        Outcome<CrosstabResults> outcome = Crosstab.of("b", "d")
                .withBy(List.of("c1"))
                .withImputations(VALUES)
                .applyTo(data, FAY);
        assertWarns(outcome, "no rows in some imputation. This concerns (c# = 2).");
        assertThat(Tables.numbers(outcome.value().tests(), "c#")).containsOnly(0, 1);
    }

    @Test
    void theReplicatesOfEachImputationGiveTheSameErrorsAgain() {
        Table data = with(DATA, row -> row % 4 == 0 ? row % 3 : DATA.number(row, "a"));
        AnalysisResults cells = Crosstab.of("c1", "b")
                .withImputations(VALUES)
                .applyTo(data, FAY)
                .value()
                .cells();
        assertSame(
                cells.estimates(),
                ReplicateVariance.of(ReplicateTable.standard())
                        .applyTo(cells.replicates(), FAY)
                        .value()
                        .estimates(),
                "se",
                "df");
    }

    @Test
    void termsMayNameAnyValueOfASet() {
        Table data = with(DATA, row -> row % 4 == 0 ? row % 3 : DATA.number(row, "a"));
        Table tests = CategoricalModel.of(ResponseFunction.GENERALISED_LOGITS, "b", List.of("c1"))
                .withEffects(List.of(Effect.of("c2"), Effect.of("c1")))
                .withImputations(VALUES)
                .applyTo(data, FAY)
                .value()
                .tests();
        assertThat(Tables.texts(tests, "test")).containsExactly("(Intercept)", "c#");
        assertRefused(() -> Crosstab.of("c1", "c2").withImputations(VALUES).applyTo(data, FAY), "'c#' is used twice");
        assertRefused(
                () -> Crosstab.of("a", "b").withImputations(VALUES).applyTo(data, FAY), "None of the analysed columns");
    }

    @Test
    void largeTablesGetAWarning() {
        Table data =
                Tables.with(with(DATA, row -> row % 7 == 0 ? row % 3 : DATA.number(row, "a")), "d", row -> row % 4);
        assertWarns(
                Crosstab.of("c1", "d").withImputations(VALUES).applyTo(data, FAY),
                "adjusted-wald rejects far too seldom");
        assertWarns(
                CategoricalModel.logLinear(List.of("c1", "d"))
                        .withImputations(VALUES)
                        .applyTo(data, FAY),
                "intervals are too wide");
    }
}
