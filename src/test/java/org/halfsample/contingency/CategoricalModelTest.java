package org.halfsample.contingency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.testing.Checks.assertClose;
import static org.halfsample.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.design.SurveyDesign;
import org.halfsample.table.Table;
import org.halfsample.testing.Samples;
import org.halfsample.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CategoricalModelTest {
    private static final Table DATA = Tables.with(Samples.random(1, 8, 2, 2, 40), "c", row -> row % 2);
    private static final SurveyDesign BRR = Samples.design(DATA, Samples.CLUSTERED, Replication.of(Method.BRR));
    private static final CategoricalModel THREE_WAY = CategoricalModel.logLinear(List.of("a", "b", "c"));

    @ParameterizedTest
    @EnumSource(ResponseFunction.class)
    void aSaturatedModelFitsTheProportionsEvenWithFewReplicates(ResponseFunction function) {
        Table fitted = CategoricalModel.of(function, "a", List.of("b", "c"))
                .withInteractions(3)
                .applyTo(DATA, BRR.withDegreesOfFreedom(3))
                .value()
                .fitted();
        assertArrayEquals(Tables.numbers(fitted, "proportion"), Tables.numbers(fitted, "fitted_proportion"), 1e-14);
        assertArrayEquals(Tables.numbers(fitted, "function_se"), Tables.numbers(fitted, "fitted_se"), 1e-14);
    }

    @Test
    void aNestedEffectIsItsMainEffectAndInteraction() {
        Table nested = CategoricalModel.of(ResponseFunction.GENERALISED_LOGITS, "b", List.of("a", "c"))
                .withEffects(List.of(Effect.of("c"), Effect.of("a").nestedIn("c")))
                .applyTo(DATA, BRR)
                .value()
                .coefficients()
                .estimates();
        Table crossed = CategoricalModel.of(ResponseFunction.GENERALISED_LOGITS, "b", List.of("a", "c"))
                .withInteractions(2)
                .applyTo(DATA, BRR)
                .value()
                .coefficients()
                .estimates();
        assertEquals(
                List.of("a=0(c=0) [b=0]", "a=0 [b=0]", "a=0:c=0 [b=0]"),
                List.of(nested.text(2, "term"), crossed.text(1, "term"), crossed.text(4, "term")));
        assertEquals(
                crossed.number(1, "estimate") + crossed.number(4, "estimate"), nested.number(2, "estimate"), 1e-14);
    }

    @Test
    void theFitOfAModelIsTheTestOfWhatItLeavesOut() {
        CategoricalModel model = CategoricalModel.logLinear(List.of("a", "b"));
        Table saturated = model.withInteractions(2).applyTo(DATA, BRR).value().tests();
        assertClose(
                saturated.number(2, "p_value"),
                model.applyTo(DATA, BRR).value().tests().number(0, "p_value"),
                1e-10);
    }

    @Test
    void whatCannotBeFittedIsNamed() {
        assertRefused(() -> THREE_WAY.applyTo(DATA, BRR), "11 functions", "8 degrees of freedom", "saturated");
        Table gappy = Tables.filter(DATA, row -> DATA.number(row, "a") + DATA.number(row, "b") > 0);
        assertRefused(
                () -> CategoricalModel.logLinear(List.of("a", "b")).applyTo(gappy, BRR),
                "a = 0, b = 0 is empty, so its logarithm");
        Table rare = Tables.with(DATA, "rare", row -> row < 30 ? 1 : 0);
        assertRefused(
                () -> CategoricalModel.logLinear(List.of("rare")).applyTo(rare, BRR),
                "rare = 1 is empty in replicate",
                "(see: linearised logarithms)");
        assertThat(CategoricalModel.logLinear(List.of("rare"))
                        .withLinearisation(true)
                        .applyTo(rare, BRR)
                        .value()
                        .coefficients()
                        .estimates()
                        .number(0, "se"))
                .isPositive();
        assertRefused(
                () -> THREE_WAY
                        .withEffects(List.of(Effect.of("a"), Effect.of("a").nestedIn("b")))
                        .applyTo(DATA, BRR),
                "a=0(b=1)",
                "follow from earlier");
        assertRefused(() -> THREE_WAY.withEffects(List.of(Effect.of("h"))).applyTo(DATA, BRR), "no factor");
        assertRefused(
                () -> THREE_WAY.withDesignMatrix(Tables.of("m", "1")).applyTo(DATA, BRR), "1 row", "11 functions");
        assertRefused(
                () -> THREE_WAY
                        .withInteractions(3)
                        .withContrasts(Tables.of("a", "1"))
                        .applyTo(DATA, BRR),
                "column 'a'",
                "a=0, a=1");
    }
}
