package org.halfsample.model;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.halfsample.model.terms.Formula;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.jspecify.annotations.Nullable;

/**
 * The columns that a model reads. All but the outcomes are known before it is fitted.
 *
 * @param family the kind of model
 * @param response what it explains
 * @param event the response that counts as 1; missing if there is none
 * @param trials the column of trials
 * @param exposure the column of exposures
 * @param offset the column of offsets
 * @param by the grouping columns
 * @param numerics the numeric predictors
 * @param factors the categorical predictors
 * @param plausible those of all these names that are patterns of plausible values
 * @param outcomes the levels of an ordinal or multinomial response in all groups; empty before the fit
 */
@Internal
public record ModelOutline(
        Family family,
        String response,
        Label event,
        @Nullable String trials,
        @Nullable String exposure,
        @Nullable String offset,
        List<String> by,
        List<String> numerics,
        List<String> factors,
        List<String> plausible,
        List<Label> outcomes) {
    static ModelOutline of(RegressionSpec spec, Formula formula, List<Label> outcomes) {
        List<String> by = spec.scope().by();
        return new ModelOutline(
                spec.family(),
                spec.response(),
                Label.of(spec.event()),
                spec.column(RegressionSpec.TRIALS),
                spec.column(RegressionSpec.EXPOSURE),
                spec.column(RegressionSpec.OFFSET),
                by,
                formula.variables().stream()
                        .filter(name -> !formula.factors().contains(name))
                        .toList(),
                formula.factors(),
                Stream.of(List.of(spec.response()), spec.furtherColumns(), by, formula.variables())
                        .flatMap(List::stream)
                        .filter(name -> name.contains("#")
                                && name.equals(spec.scope().imputations().resolve(name.replace('#', '1'))))
                        .distinct()
                        .toList(),
                outcomes);
    }

    /** Whether the response has levels, each with its probability. */
    public boolean hasLevels() {
        return family.range == Family.Range.LEVELS;
    }

    /** Whether the model can have this value as its response, or as its share of successes. */
    public boolean admits(double value) {
        return switch (family.range) {
            case SHARE -> value >= 0 && value <= 1;
            case COUNT -> value >= 0;
            case POSITIVE -> value > 0;
            default -> true;
        };
    }

    /** Whether it predicts relative hazards, which are no expected responses. */
    public boolean isOfHazards() {
        return family == Family.COX;
    }

    /** "logistic". */
    public String familyInWords() {
        return family.words();
    }

    /** The columns that a prediction needs as numbers. */
    public List<String> numbers() {
        return Stream.concat(numerics.stream(), Stream.of(exposure, offset).filter(Objects::nonNull))
                .toList();
    }

    /** All columns that a prediction needs. */
    public List<String> inputs() {
        return Stream.of(by, numbers(), factors).flatMap(List::stream).toList();
    }

    /** The further columns that a residual needs. */
    public List<String> observed() {
        return trials == null ? List.of(response) : List.of(response, trials);
    }
}
