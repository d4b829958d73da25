package org.halfsample.model;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.halfsample.analysis.Analysis;
import org.halfsample.analysis.Plan;
import org.halfsample.model.terms.Choices;
import org.halfsample.model.terms.Curve;
import org.halfsample.replicate.Imputations;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Options;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;
import org.halfsample.table.TextColumns;
import org.jspecify.annotations.Nullable;

/**
 * Regression of any {@link Family}, with design-based standard errors. The model is fitted again in every replicate, or
 * is linearised by the sandwich of its scores. Rows that lack any of its variables are left out.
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
    private static final int MOST_VALUES = 100;

    private final RegressionSpec spec;

    private Regression(RegressionSpec spec) {
        this.spec = spec;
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
        return new Regression(new RegressionSpec(response, Options.DEFAULTS))
                .with(
                        RegressionSpec.CROSSINGS,
                        predictors.stream().map(List::of).toList());
    }

    private <T> Regression with(Options.Key<T> key, @Nullable T value) {
        return new Regression(new RegressionSpec(spec.named(), spec.options().with(key, value)));
    }

    private <T> Regression with(Options.Key<Map<String, T>> key, String column, T value) {
        Map<String, T> more = new LinkedHashMap<>(spec.options().get(key));
        more.put(column, value);
        return with(key, Collections.unmodifiableMap(more));
    }

    /**
     * Sets the kind of model.
     *
     * @param value the family, which is linear by default
     * @return a copy with this setting
     */
    public Regression withFamily(Family value) {
        return with(RegressionSpec.FAMILY, value);
    }

    /**
     * Treats a predictor as categorical, against its first level in sort order. Columns of text always are.
     *
     * @param predictor one of the predictors
     * @return a copy with this setting
     */
    public Regression withCategorical(String predictor) {
        return spec.options().get(RegressionSpec.CATEGORICAL).containsKey(predictor)
                ? this
                : withReference(predictor, "");
    }

    /**
     * Treats a predictor as categorical, against this level. It also sets the level of a multinomial model's response
     * with which the others are compared.
     *
     * @param predictor one of the predictors, or that response
     * @param level its reference level as text, or empty for the first
     * @return a copy with this setting
     */
    public Regression withReference(String predictor, String level) {
        return with(RegressionSpec.CATEGORICAL, predictor, Label.of(level));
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
                    "Cross two to four different columns. For a square, use a polynomial.");
        }
        return with(
                RegressionSpec.CROSSINGS,
                Stream.concat(spec.crossings().stream(), Stream.of(List.copyOf(predictors)))
                        .toList());
    }

    /**
     * For a logistic, probit, prevalence or Cox model, sets the response's value that counts as 1. Every other then
     * counts as 0, and a warning names them if there are several.
     *
     * @param value that value as text, or empty for a response of 0 and 1
     * @return a copy with this setting
     */
    public Regression withEvent(String value) {
        return with(RegressionSpec.EVENT, value.isBlank() ? null : value);
    }

    /**
     * For a Poisson model, sets the column of exposures, such as person-years, by which counts become rates.
     *
     * @param column a column of positive numbers
     * @return a copy with this setting
     */
    public Regression withExposure(String column) {
        return with(RegressionSpec.EXPOSURE, column);
    }

    /**
     * Sets a column that is added to the linear predictor as it is. A multinomial model has none.
     *
     * @param column a column of numbers
     * @return a copy with this setting
     */
    public Regression withOffset(String column) {
        return with(RegressionSpec.OFFSET, column);
    }

    /**
     * For a logistic or probit model, makes the response a count of successes in so many trials.
     *
     * @param column a column of numbers, none of which is below its row's response
     * @return a copy with this setting
     */
    public Regression withTrials(String column) {
        return with(RegressionSpec.TRIALS, column);
    }

    /**
     * For a Cox model, sets when each row's follow-up ends. The response says whether it ends in the event.
     *
     * @param column a column of numbers of 0 or more
     * @return a copy with this setting
     */
    public Regression withTime(String column) {
        return with(RegressionSpec.TIME, column);
    }

    /**
     * For a Cox model, sets when each row comes under observation. It is at risk only after that.
     *
     * @param column a column on the scale of the time, and never above it
     * @return a copy with this setting
     */
    public Regression withEntry(String column) {
        return with(RegressionSpec.ENTRY, column);
    }

    /**
     * For a Cox model, gives each combination of these columns' values a baseline hazard of its own.
     *
     * @param columns any columns; a row that lacks one is left out
     * @return a copy with this setting
     */
    public Regression withHazardStrata(List<String> columns) {
        return with(RegressionSpec.HAZARD_STRATA, List.copyOf(columns));
    }

    /**
     * For a Cox model, sets the rule for events that have the same time.
     *
     * @param rule Breslow's by default
     * @return a copy with this setting
     */
    public Regression withTies(Ties rule) {
        return with(RegressionSpec.TIES, rule);
    }

    /**
     * Says whether the model has an intercept. Without one, the first categorical predictor has a coefficient for each
     * of its levels. An ordinal model always has its cut points instead.
     *
     * @param value true by default
     * @return a copy with this setting
     */
    public Regression withIntercept(boolean value) {
        return with(RegressionSpec.INTERCEPT, value);
    }

    /**
     * For an ordinal model, gives the order of the response's levels.
     *
     * @param levels all levels as text, from the lowest to the highest; none for their sort order
     * @return a copy with this setting
     * @throws InputException if a level is blank or repeated
     */
    public Regression withOrder(List<String> levels) {
        List<Label> labels = levels.stream().map(Label::of).toList();
        if (labels.contains(Label.MISSING) || new HashSet<>(labels).size() < labels.size()) {
            throw new InputException(
                    "The order of the response's levels has one that is blank or repeated.",
                    "Name each level once " + Setting.ORDER.hint() + ".");
        }
        return with(RegressionSpec.ORDER, labels);
    }

    /**
     * Gives a numeric predictor a natural cubic spline, whose knots are weighted quantiles of the model's rows. They
     * are taken once, in the full sample, and all groups and imputations share them.
     *
     * @param predictor a column, which becomes a predictor if it is none yet
     * @param knots from 3 to 12
     * @return a copy with this setting
     * @throws InputException if the number is out of range, or the predictor has a curve already
     */
    public Regression withSpline(String predictor, int knots) {
        return withCurve(predictor, Curve.spline(predictor, knots));
    }

    /**
     * Gives a numeric predictor a natural cubic spline with these knots.
     *
     * @param predictor a column, which becomes a predictor if it is none yet
     * @param knots from 3 to 12 different values, the outer ones included
     * @return a copy with this setting
     * @throws InputException if the knots are not such, or the predictor has a curve already
     */
    public Regression withSpline(String predictor, List<Double> knots) {
        return withCurve(predictor, Curve.spline(predictor, knots));
    }

    /**
     * Gives a numeric predictor its powers.
     *
     * @param predictor a column, which becomes a predictor if it is none yet
     * @param degree the highest power, from 2 to 5
     * @return a copy with this setting
     * @throws InputException if the degree is out of range, or the predictor has a curve already
     */
    public Regression withPolynomial(String predictor, int degree) {
        return withCurve(predictor, Curve.polynomial(predictor, degree));
    }

    private Regression withCurve(String predictor, Curve curve) {
        if (spec.options().get(RegressionSpec.CURVES).containsKey(predictor)) {
            throw new InputException(
                    "Column '" + predictor + "' has two curves.", "Give it one spline or one polynomial.");
        }
        return with(RegressionSpec.CURVES, predictor, curve);
    }

    /**
     * Asks for the predictive margins of a predictor: at each level of a categorical one, and at each value of a
     * numeric one that has up to ten, or else at its quartiles.
     *
     * @param predictor one of the predictors
     * @return a copy with this setting
     */
    public Regression withMargins(String predictor) {
        return withMargins(predictor, List.of());
    }

    /**
     * Asks for the predictive margins of a numeric predictor at these values.
     *
     * @param predictor one of the predictors
     * @param values up to 100 numbers; the others are compared with the first
     * @return a copy with this setting
     * @throws InputException if there are too many, one is not finite, or the predictor has other margins already
     */
    public Regression withMargins(String predictor, List<Double> values) {
        List<Double> own = values.stream().map(value -> value + 0.0).distinct().toList();
        if (own.size() > MOST_VALUES
                || !own.stream().allMatch(Double::isFinite)
                || !spec.options()
                        .get(RegressionSpec.MARGINS)
                        .getOrDefault(predictor, own)
                        .equals(own)) {
            throw new InputException(
                    "The margins of '" + predictor + "' cannot be given at those values.",
                    "Ask for them once, at up to " + MOST_VALUES + " finite numbers " + Setting.MARGINS.hint() + ".");
        }
        return with(RegressionSpec.MARGINS, predictor, own);
    }

    /**
     * Asks for the further measures and tests of {@link RegressionResults#fit()}, and for an ordinal model's tests of
     * proportional odds. They can take longer than the fit itself.
     *
     * @param value false by default
     * @return a copy with this setting
     */
    public Regression withFitMeasures(boolean value) {
        return with(RegressionSpec.MEASURES, value);
    }

    /**
     * Fits the model within each combination of these columns' values.
     *
     * @param columns the grouping columns; a missing value makes a group of its own
     * @return a copy with this setting
     */
    public Regression withBy(List<String> columns) {
        return with(RegressionSpec.SCOPE, spec.scope().withBy(columns));
    }

    /**
     * Sets the confidence level. The default is 0.95.
     *
     * @param level the level, above 0 and below 1
     * @return a copy with this setting
     * @throws InputException if the level is not between 0 and 1
     */
    public Regression withConfidence(double level) {
        return with(RegressionSpec.SCOPE, spec.scope().withConfidence(level));
    }

    /**
     * Sets the plausible values or multiple imputations.
     *
     * @param value where the imputations are; {@link Imputations#NONE} by default
     * @return a copy with this setting
     */
    public Regression withImputations(Imputations value) {
        return with(RegressionSpec.SCOPE, spec.scope().withImputations(value));
    }

    /**
     * Checks the settings against the data's columns, and gives the columns of the results.
     *
     * @param data the columns of the data
     * @return the columns of the result tables
     * @throws InputException if a column is absent or of the wrong type, or the settings contradict each other
     */
    public RegressionSchemas schemas(Schema data) {
        return new RegressionSchemas(spec, RegressionChecks.of(spec, data));
    }

    /** What is known of the model before it is fitted to data with these columns. */
    @Internal
    public ModelOutline outline(Schema data) {
        schemas(data);
        return ModelOutline.of(spec, spec.formula(spec.oneImputation(data), spec.curves()), List.of());
    }

    @Internal
    @Override
    public Plan<?, RegressionResults> plan(Schema data) {
        RegressionSchemas schemas = schemas(data);
        Schema one = spec.oneImputation(data);
        Choices choices = new Choices();
        Landmarks landmarks = new Landmarks(spec, one);
        return new Plan<RegressionFigures, RegressionResults>(
                        spec.scope(),
                        pass -> landmarks.areKnown()
                                ? new RegressionPass(spec, landmarks, choices, pass)
                                : landmarks.start(pass),
                        (figures, report) -> new RegressionResults(spec, schemas, landmarks, figures, report))
                .repeatedWhile(() -> landmarks.settle() || choices.revise());
    }

    @Internal
    @Override
    public Plan<?, RegressionResults> plan(DataSource data, Execution execution) {
        schemas(data.schema());
        Map<String, String> aliases =
                spec.scope().imputations().aliases(data.schema()).get(0);
        List<String> undeclared = spec.formula(spec.oneImputation(data.schema()), Map.of()).numerics().stream()
                .map(numeric -> aliases.getOrDefault(numeric.variable(), numeric.variable()))
                .toList();
        Regression declared = this;
        for (String name : TextColumns.among(undeclared, data, execution)) {
            declared = declared.withCategorical(name);
        }
        return declared.plan(data.schema());
    }
}
