package org.halfsample.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.halfsample.contingency.CategoricalModel;
import org.halfsample.design.Replication;
import org.halfsample.design.Sampling;
import org.halfsample.diagnostic.VarianceFunction;
import org.halfsample.estimate.Estimates;
import org.halfsample.matrix.MatrixPlan;
import org.halfsample.model.Regression;
import org.halfsample.table.Phrases;
import org.halfsample.weighting.Calibration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * An annotation cannot read an enum or a list, so the help names those defaults in words, which must be the engine's.
 */
class DefaultsTest {
    private static String help(String command, String option) {
        String all = Run.ofWords(command, "--help").succeeded().out();
        return Arrays.stream(all.split("\\R +(?=--[a-z-]+[= ]|-\\w, )"))
                .filter(entry -> entry.startsWith(option + "="))
                .findFirst()
                .orElseThrow()
                .replaceAll("\\R *", " ");
    }

    static Stream<Arguments> choices() {
        return Stream.of(
                Arguments.of("design", "--single-psu", Sampling.DEFAULT_SINGLE_PSU),
                Arguments.of("design", "--large-strata", Sampling.DEFAULT_LARGE_STRATA),
                Arguments.of("design", "--split-into", Sampling.DEFAULT_SPLIT_INTO),
                Arguments.of("design", "--center", Replication.DEFAULT_CENTER),
                Arguments.of("matrix", "--plan", MatrixPlan.DEFAULT_KIND),
                Arguments.of("calibrate", "--distance", Calibration.DEFAULT_DISTANCE),
                Arguments.of("estimate", "--quantile-rule", Estimates.DEFAULT_QUANTILE_RULE),
                Arguments.of("estimate", "--quantile-se", Estimates.DEFAULT_QUANTILE_VARIANCE),
                Arguments.of("estimate", "--proportion-interval", Estimates.DEFAULT_PROPORTION_INTERVAL),
                Arguments.of("regress", "--family", Regression.DEFAULT_FAMILY),
                Arguments.of("catmodel", "--function", CategoricalModel.DEFAULT_FUNCTION),
                Arguments.of("gvf", "--model", VarianceFunction.DEFAULT_MODEL));
    }

    @ParameterizedTest
    @MethodSource("choices")
    void theHelpMarksTheEnginesChoice(String command, String option, Enum<?> standard) {
        assertThat(help(command, option)).contains(Phrases.keyword(standard) + " (default)");
    }

    @Test
    void theHelpListsTheEnginesQuantiles() {
        assertThat(help("estimate", "--probabilities").replace(" ", ""))
                .contains(Estimates.DEFAULT_PROBABILITIES.stream()
                        .map(Phrases::number)
                        .collect(Collectors.joining(",", "Default:", ".")));
    }
}
