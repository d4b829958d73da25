package org.halfsample.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.halfsample.analysis.Scope;
import org.halfsample.model.terms.Curve;
import org.halfsample.model.terms.Formula;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Label;
import org.halfsample.table.Options;
import org.halfsample.table.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a {@link Regression}. Its methods give plausible values under their patterns.
 *
 * @param named the response, as the user named it
 * @param options the rest
 */
record RegressionSpec(String named, Options options) {
    static final Options.Key<Family> FAMILY = Options.Key.of(Regression.DEFAULT_FAMILY);
    static final Options.Key<String> EVENT = Options.Key.optional();
    static final Options.Key<String> EXPOSURE = Options.Key.optional();
    static final Options.Key<String> OFFSET = Options.Key.optional();
    static final Options.Key<String> TRIALS = Options.Key.optional();
    static final Options.Key<String> TIME = Options.Key.optional();
    static final Options.Key<String> ENTRY = Options.Key.optional();
    static final Options.Key<List<String>> HAZARD_STRATA = Options.Key.of(List.of());
    static final Options.Key<Ties> TIES = Options.Key.of(Ties.BRESLOW);
    static final Options.Key<Boolean> INTERCEPT = Options.Key.of(true);
    static final Options.Key<Boolean> MEASURES = Options.Key.of(false);
    static final Options.Key<Scope> SCOPE = Options.Key.of(Scope.DEFAULT);
    static final Options.Key<List<Label>> ORDER = Options.Key.of(List.of());
    static final Options.Key<List<List<String>>> CROSSINGS = Options.Key.of(List.of());
    static final Options.Key<Map<String, Label>> CATEGORICAL = Options.Key.of(Map.of());
    static final Options.Key<Map<String, Curve>> CURVES = Options.Key.of(Map.of());
    static final Options.Key<Map<String, List<Double>>> MARGINS = Options.Key.of(Map.of());

    Family family() {
        return options.get(FAMILY);
    }

    Scope scope() {
        return options.get(SCOPE);
    }

    String response() {
        return scope().imputations().resolve(named);
    }

    @Nullable
    String event() {
        return options.find(EVENT);
    }

    /** The column of an option; null if it is not set. */
    @Nullable
    String column(Options.Key<String> key) {
        String name = options.find(key);
        return name == null ? null : scope().imputations().resolve(name);
    }

    /** The columns of exposures, offsets, trials and times that are set. */
    List<String> furtherColumns() {
        return Stream.of(EXPOSURE, OFFSET, TRIALS, TIME, ENTRY)
                .map(this::column)
                .filter(Objects::nonNull)
                .toList();
    }

    List<String> hazardStrata() {
        return scope().imputations().resolve(options.get(HAZARD_STRATA));
    }

    boolean hasIntercept() {
        return options.get(INTERCEPT);
    }

    boolean measuresFit() {
        return options.get(MEASURES);
    }

    List<Label> order() {
        return options.get(ORDER);
    }

    List<List<String>> crossings() {
        return options.get(CROSSINGS);
    }

    /** The reference level that was chosen for each categorical column; missing for the first. */
    Map<String, Label> references() {
        return resolved(CATEGORICAL, (a, b) -> a.isMissing() ? b : a);
    }

    Map<String, Curve> curves() {
        return resolved(CURVES, (a, b) -> a);
    }

    /** The values at which each predictor's margins are wanted; none where the data are to decide. */
    Map<String, List<Double>> margins() {
        return resolved(MARGINS, (a, b) -> a);
    }

    private <T> Map<String, T> resolved(Options.Key<Map<String, T>> key, BinaryOperator<T> merger) {
        Map<String, T> all = new LinkedHashMap<>();
        options.get(key)
                .forEach((name, value) -> all.merge(scope().imputations().resolve(name), value, merger));
        return all;
    }

    private List<List<String>> allCrossings() {
        return Stream.concat(
                        crossings().stream().map(scope().imputations()::resolve),
                        curves().keySet().stream().map(List::of))
                .toList();
    }

    List<String> predictors() {
        return allCrossings().stream().flatMap(List::stream).distinct().toList();
    }

    /** The columns of one imputation of some data. */
    Schema oneImputation(Schema data) {
        return scope().schema(
                        data,
                        Stream.of(List.of(response()), predictors(), furtherColumns(), hazardStrata())
                                .flatMap(List::stream)
                                .toList());
    }

    /** The terms for those columns, with these curves. */
    Formula formula(Schema one, Map<String, Curve> curves) {
        Map<String, Label> references = references();
        return Formula.of(
                allCrossings(),
                name -> references.containsKey(name) || one.column(name).type() == ColumnType.TEXT,
                curves,
                hasIntercept());
    }
}
