package org.halfsample.model;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.Imputations;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Outcome;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Linear, logistic and Poisson regression with design-based standard errors. The model is fitted again in every
 * replicate. It always has an intercept, and rows that lack any of its variables are left out.
 *
 * <pre>{@code
 * Regression model = Regression.of("pressure", "age", "region").withCategorical("region");
 * Table coefficients = model.applyTo(data, design).value().coefficients();
 * }</pre>
 */
public final class Regression {
    private static final int MOST_CROSSED = 4;

    Family family = Family.LINEAR;

    @Nullable
    String event;

    @Nullable
    String exposure;

    ModelScope scope = ModelScope.DEFAULT;
    private final String response;
    private List<List<String>> crossings = List.of();
    private Map<String, Label> categorical = Map.of();

    private Regression(String response) {
        this.response = response;
    }

    /** A linear model of a response on some predictors. */
    public static Regression of(String response, String... predictors) {
        return of(response, List.of(predictors));
    }

    /** A linear model of a response on some predictors. */
    public static Regression of(String response, List<String> predictors) {
        return new Regression(response)
                .with(copy -> copy.crossings = predictors.stream().map(List::of).toList());
    }

    private Regression with(Consumer<Regression> change) {
        Regression copy = new Regression(response);
        copy.family = family;
        copy.event = event;
        copy.exposure = exposure;
        copy.scope = scope;
        copy.crossings = crossings;
        copy.categorical = categorical;
        change.accept(copy);
        return copy;
    }

    /** Sets the kind of model. */
    public Regression withFamily(Family value) {
        return with(copy -> copy.family = value);
    }

    /** Treats a predictor as categorical, against its first level in sort order. Text columns always are. */
    public Regression withCategorical(String predictor) {
        return categorical.containsKey(predictor) ? this : withReference(predictor, "");
    }

    /** Treats a predictor as categorical, against this level. */
    public Regression withReference(String predictor, String level) {
        Map<String, Label> more = new LinkedHashMap<>(categorical);
        more.put(predictor, Label.of(level));
        return with(copy -> copy.categorical = more);
    }

    /** Adds the interaction of two to four predictors, with those predictors and all lower interactions among them. */
    public Regression withInteraction(List<String> predictors) {
        if (predictors.size() < 2
                || predictors.size() > MOST_CROSSED
                || new HashSet<>(predictors).size() < predictors.size()) {
            throw new InputException(
                    "There can be no interaction '" + String.join(":", predictors) + "'.",
                    "Cross two to four different columns. For a square, make a column of it first.");
        }
        return with(copy -> copy.crossings = Stream.concat(crossings.stream(), Stream.of(List.copyOf(predictors)))
                .toList());
    }

    /** For a logistic model, sets the response's value that counts as 1. Every other then counts as 0. */
    public Regression withEvent(String value) {
        return with(copy -> copy.event = value.isBlank() ? null : value);
    }

    /** For a Poisson model, sets the column of exposures, such as person-years, by which counts become rates. */
    public Regression withExposure(String column) {
        return with(copy -> copy.exposure = column);
    }

    /** Fits the model within each combination of these columns' values. */
    public Regression withBy(List<String> columns) {
        return with(copy -> copy.scope = scope.withBy(columns));
    }

    /** Sets the confidence level. The default is 0.95. */
    public Regression withConfidence(double level) {
        return with(copy -> copy.scope = scope.withConfidence(level));
    }

    /** Sets the plausible values or multiple imputations. */
    public Regression withImputations(Imputations value) {
        return with(copy -> copy.scope = scope.withImputations(value));
    }

    String response() {
        return scope.imputations().resolve(response);
    }

    /** The reference level that was chosen for each categorical predictor; missing for the first. */
    Map<String, Label> references() {
        Map<String, Label> references = new LinkedHashMap<>();
        categorical.forEach((name, level) ->
                references.merge(scope.imputations().resolve(name), level, (a, b) -> a.isMissing() ? b : a));
        return references;
    }

    Formula formula(Schema one) {
        return Formula.of(
                crossings.stream().map(scope.imputations()::resolve).toList(),
                name -> references().containsKey(name) || one.column(name).type() == ColumnType.TEXT);
    }

    /** Checks the settings against the data's columns, and gives the columns of the results. */
    public RegressionSchemas schemas(Schema data) {
        List<String> predictors = scope.imputations()
                .resolve(crossings.stream().flatMap(List::stream).toList());
        Schema one = scope.schema(
                data, Stream.concat(Stream.of(response()), predictors.stream()).toList());
        if ((event != null && family != Family.LOGISTIC) || (exposure != null && family != Family.POISSON)) {
            throw new InputException(
                    event != null && family != Family.LOGISTIC
                            ? "An event applies only to a logistic model."
                            : "An exposure applies only to a Poisson model.",
                    "Remove it, or choose that model " + Setting.FAMILY.hint() + ".");
        }
        if (predictors.contains(response())) {
            throw new InputException(
                    "Column '" + response() + "' is both the response and a predictor.",
                    "Remove it from the predictors.");
        }
        references().keySet().stream()
                .filter(name -> !predictors.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(
                            "Column '" + name + "' is said to be categorical, but it is no predictor.",
                            "Add it to the predictors, or remove it.");
                });
        one.indexOf(response());
        Stream.of(event == null ? response() : null, exposure)
                .filter(Objects::nonNull)
                .forEach(one::requireNumbers);
        formula(one);
        return new RegressionSchemas(scope, one, family);
    }

    /** Fits the model to these rows, which may be any subset of those that the design was made from. */
    public Outcome<RegressionResults> applyTo(DataSource data, SurveyDesign design) {
        return applyTo(data, design, Execution.DEFAULT);
    }

    /** As {@link #applyTo(DataSource, SurveyDesign)}, with progress and cancellation. */
    public Outcome<RegressionResults> applyTo(DataSource data, SurveyDesign design, Execution execution) {
        RegressionSchemas schemas = schemas(data.schema());
        Outcome<List<RegressionFigures>> passes =
                scope.each(data, design, execution, (view, part) -> new RegressionPass(this, view, design, part).run());
        RegressionResults results =
                new RegressionResults(this, schemas, scope.imputations().variance(design), passes.value());
        return new Outcome<>(results, passes.warnings()).withWarnings(results.warnings());
    }
}
