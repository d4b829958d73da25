package org.halfsample.model;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.halfsample.analysis.Analysis;
import org.halfsample.analysis.Plan;
import org.halfsample.analysis.Scope;
import org.halfsample.replicate.Imputations;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Options;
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
public final class Regression implements Analysis<RegressionResults> {
    /** The kind of model unless another is chosen. */
    @Internal
    public static final Family DEFAULT_FAMILY = Family.LINEAR;

    private static final int MOST_CROSSED = 4;
    private static final Options.Key<Family> FAMILY = Options.Key.of(DEFAULT_FAMILY);
    private static final Options.Key<String> EVENT = Options.Key.optional();
    private static final Options.Key<String> EXPOSURE = Options.Key.optional();
    private static final Options.Key<Scope> SCOPE = Options.Key.of(Scope.DEFAULT);
    private static final Options.Key<List<List<String>>> CROSSINGS = Options.Key.of(List.of());
    private static final Options.Key<Map<String, Label>> CATEGORICAL = Options.Key.of(Map.of());

    private final String response;
    private final Options options;

    private Regression(String response, Options options) {
        this.response = response;
        this.options = options;
    }

    /**
     * A linear model of a response on some predictors.
     *
     * @param response the column to explain
     * @param predictors the columns that explain it, or none for an intercept alone
     * @return the analysis
     */
    public static Regression of(String response, String... predictors) {
        return of(response, List.of(predictors));
    }

    /**
     * A linear model of a response on some predictors.
     *
     * @param response the column to explain
     * @param predictors the columns that explain it, or none for an intercept alone
     * @return the analysis
     */
    public static Regression of(String response, List<String> predictors) {
        return new Regression(response, Options.DEFAULTS)
                .with(CROSSINGS, predictors.stream().map(List::of).toList());
    }

    private <T> Regression with(Options.Key<T> key, @Nullable T value) {
        return new Regression(response, options.with(key, value));
    }

    /**
     * Sets the kind of model.
     *
     * @param value the family, which is linear by default
     * @return a copy with this setting
     */
    public Regression withFamily(Family value) {
        return with(FAMILY, value);
    }

    /**
     * Treats a predictor as categorical, against its first level in sort order. Columns of text always are.
     *
     * @param predictor one of the predictors
     * @return a copy with this setting
     */
    public Regression withCategorical(String predictor) {
        return categorical().containsKey(predictor) ? this : withReference(predictor, "");
    }

    /**
     * Treats a predictor as categorical, against this level.
     *
     * @param predictor one of the predictors
     * @param level its reference level as text, or empty for the first
     * @return a copy with this setting
     */
    public Regression withReference(String predictor, String level) {
        Map<String, Label> more = new LinkedHashMap<>(categorical());
        more.put(predictor, Label.of(level));
        return with(CATEGORICAL, Collections.unmodifiableMap(more));
    }

    /**
     * Adds the interaction of two to four predictors, with those predictors and all lower interactions among them.
     *
     * @param predictors the columns to cross
     * @return a copy with this setting
     * @throws InputException if there are too few or too many, or one is repeated
     */
    public Regression withInteraction(List<String> predictors) {
        if (predictors.size() < 2
                || predictors.size() > MOST_CROSSED
                || new HashSet<>(predictors).size() < predictors.size()) {
            throw new InputException(
                    "There can be no interaction '" + String.join(":", predictors) + "'.",
                    "Cross two to four different columns. For a square, make a column of it first.");
        }
        return with(
                CROSSINGS,
                Stream.concat(crossings().stream(), Stream.of(List.copyOf(predictors)))
                        .toList());
    }

    /**
     * For a logistic model, sets the response's value that counts as 1. Every other then counts as 0, and a
     * warning names them if there are several.
     *
     * @param value that value as text, or empty for a response of 0 and 1
     * @return a copy with this setting
     */
    public Regression withEvent(String value) {
        return with(EVENT, value.isBlank() ? null : value);
    }

    /**
     * For a Poisson model, sets the column of exposures, such as person-years, by which counts become rates.
     *
     * @param column a column of positive numbers
     * @return a copy with this setting
     */
    public Regression withExposure(String column) {
        return with(EXPOSURE, column);
    }

    /**
     * Fits the model within each combination of these columns' values.
     *
     * @param columns the grouping columns; a missing value makes a group of its own
     * @return a copy with this setting
     */
    public Regression withBy(List<String> columns) {
        return with(SCOPE, scope().withBy(columns));
    }

    /**
     * Sets the confidence level. The default is 0.95.
     *
     * @param level the level, above 0 and below 1
     * @return a copy with this setting
     * @throws InputException if the level is not between 0 and 1
     */
    public Regression withConfidence(double level) {
        return with(SCOPE, scope().withConfidence(level));
    }

    /**
     * Sets the plausible values or multiple imputations.
     *
     * @param value where the imputations are; {@link Imputations#NONE} by default
     * @return a copy with this setting
     */
    public Regression withImputations(Imputations value) {
        return with(SCOPE, scope().withImputations(value));
    }

    String response() {
        return scope().imputations().resolve(response);
    }

    /** The reference level that was chosen for each categorical predictor; missing for the first. */
    Map<String, Label> references() {
        Map<String, Label> references = new LinkedHashMap<>();
        categorical()
                .forEach((name, level) ->
                        references.merge(scope().imputations().resolve(name), level, (a, b) -> a.isMissing() ? b : a));
        return references;
    }

    private List<String> predictors() {
        return scope().imputations()
                .resolve(crossings().stream().flatMap(List::stream).toList());
    }

    private Schema oneImputation(Schema data) {
        return scope().schema(
                        data,
                        Stream.concat(Stream.of(response()), predictors().stream())
                                .toList());
    }

    private Formula formula(Schema one) {
        return Formula.of(
                crossings().stream().map(scope().imputations()::resolve).toList(),
                name -> references().containsKey(name) || one.column(name).type() == ColumnType.TEXT);
    }

    /**
     * Checks the settings against the data's columns, and gives the columns of the results.
     *
     * @param data the columns of the data
     * @return the columns of the result tables
     * @throws InputException if a column is absent or of the wrong type, or the settings contradict each other
     */
    public RegressionSchemas schemas(Schema data) {
        List<String> predictors = predictors();
        Schema one = oneImputation(data);
        if ((event() != null && family() != Family.LOGISTIC) || (exposure() != null && family() != Family.POISSON)) {
            throw new InputException(
                    event() != null && family() != Family.LOGISTIC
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
        Stream.of(event() == null ? response() : null, exposure())
                .filter(Objects::nonNull)
                .forEach(one::requireNumbers);
        formula(one);
        return new RegressionSchemas(scope(), one, family());
    }

    @Internal
    @Override
    public Plan<?, RegressionResults> plan(Schema data) {
        RegressionSchemas schemas = schemas(data);
        Formula formula = formula(oneImputation(data));
        Choices choices = new Choices();
        return new Plan<RegressionFigures, RegressionResults>(
                        scope(),
                        pass -> new RegressionPass(this, formula, choices, pass),
                        (figures, report) -> new RegressionResults(this, schemas, figures, report))
                .repeatedWhile(choices::revise);
    }

    @Internal
    @Override
    public Plan<?, RegressionResults> plan(DataSource data, Execution execution) {
        schemas(data.schema());
        Map<String, String> aliases =
                scope().imputations().aliases(data.schema()).get(0);
        List<String> undeclared = formula(oneImputation(data.schema())).numerics().stream()
                .map(name -> aliases.getOrDefault(name, name))
                .toList();
        Regression declared = this;
        for (String name : TextColumns.among(undeclared, data, execution)) {
            declared = declared.withCategorical(name);
        }
        return declared.plan(data.schema());
    }

    Family family() {
        return options.get(FAMILY);
    }

    @Nullable
    String event() {
        return options.find(EVENT);
    }

    @Nullable
    String exposure() {
        return options.find(EXPOSURE);
    }

    Scope scope() {
        return options.get(SCOPE);
    }

    private List<List<String>> crossings() {
        return options.get(CROSSINGS);
    }

    private Map<String, Label> categorical() {
        return options.get(CATEGORICAL);
    }
}
