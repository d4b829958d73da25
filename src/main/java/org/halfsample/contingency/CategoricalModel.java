package org.halfsample.contingency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.halfsample.analysis.Analysis;
import org.halfsample.analysis.Plan;
import org.halfsample.analysis.Scope;
import org.halfsample.replicate.AnalysisSchemas;
import org.halfsample.replicate.Imputations;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Options;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Weighted least squares for categorical data (Grizzle, Starmer and Koch), with the covariance S of the functions F
 * taken from the replicates, as Richards and Freeman did: b = (XᵀS⁻¹X)⁻¹XᵀS⁻¹F.
 *
 * <p>S is itself an estimate, on d degrees of freedom. Where the model leaves m of them for its fit, whose Wald
 * statistic is W, the classical covariance (XᵀS⁻¹X)⁻¹ is therefore multiplied by (d + W)/(d - m), and d - m degrees of
 * freedom remain. That is exact for normal functions, as in regression on the m residual contrasts.
 *
 * <p>With imputations, the model is fitted to each. Rubin's rules combine the coefficients, and the tests are pooled by
 * the rule D1 of Li, Raghunathan and Rubin (1991).
 */
public final class CategoricalModel implements Analysis<CategoricalResults> {
    /** The function of a response that the hosts offer first. */
    @Internal
    public static final ResponseFunction DEFAULT_FUNCTION = ResponseFunction.GENERALISED_LOGITS;

    private static final Options.Key<List<Effect>> EFFECTS = Options.Key.optional();
    private static final Options.Key<NumberTable> DESIGN_MATRIX = Options.Key.optional();
    private static final Options.Key<NumberTable> CONTRASTS = Options.Key.optional();
    private static final Options.Key<Boolean> LINEARISED = Options.Key.of(false);
    private static final Options.Key<Scope> SCOPE = Options.Key.of(Scope.DEFAULT);

    final ResponseFunction function;

    private final List<String> factors;
    private final @Nullable String response;
    private final Options options;

    private CategoricalModel(
            ResponseFunction function, List<String> factors, @Nullable String response, Options options) {
        this.function = function;
        this.factors = factors;
        this.response = response;
        this.options = options;
    }

    /**
     * A log-linear model of the table of these columns, with their main effects.
     *
     * @param factors the categorical columns that make the table
     * @return the analysis
     */
    public static CategoricalModel logLinear(List<String> factors) {
        return new CategoricalModel(ResponseFunction.LOG_PROPORTIONS, List.copyOf(factors), null, Options.DEFAULTS);
    }

    /**
     * A model of a response's distribution, with an intercept and the factors' main effects. Under log proportions the
     * response is one more factor.
     *
     * @param function what the model is linear in
     * @param response the categorical response
     * @param factors the categorical columns that explain it
     * @return the analysis
     */
    public static CategoricalModel of(ResponseFunction function, String response, List<String> factors) {
        return new CategoricalModel(function, List.copyOf(factors), response, Options.DEFAULTS);
    }

    private <T> CategoricalModel with(Options.Key<T> key, @Nullable T value) {
        return new CategoricalModel(function, factors, response, options.with(key, value));
    }

    /**
     * Fits exactly these effects in place of the main effects.
     *
     * @param terms effects of the model's factors
     * @return a copy with this setting
     */
    public CategoricalModel withEffects(List<Effect> terms) {
        return with(EFFECTS, terms.stream().distinct().toList());
    }

    /**
     * Fits the main effects and all interactions of up to so many factors. A high order gives the saturated model.
     *
     * @param order the most factors in a term
     * @return a copy with this setting
     */
    public CategoricalModel withInteractions(int order) {
        List<List<String>> subsets = new ArrayList<>(List.of(List.of()));
        for (String factor : predictors().stream().limit(10).toList()) {
            subsets.addAll(subsets.stream()
                    .filter(subset -> subset.size() < order)
                    .map(subset ->
                            Stream.concat(subset.stream(), Stream.of(factor)).toList())
                    .toList());
        }
        return withEffects(subsets.stream()
                .skip(1)
                .sorted(Comparator.comparingInt(List::size))
                .map(subset -> new Effect(subset, List.of()))
                .toList());
    }

    /**
     * Fits a matrix with a column for each parameter and a row for each function, in the order of the fitted values.
     * For log proportions it may have a row for each cell instead.
     *
     * @param table the matrix, which is read at once
     * @return a copy with this setting
     * @throws InputException if the table is empty, has more than 1,000 rows, or lacks a number
     */
    public CategoricalModel withDesignMatrix(DataSource table) {
        NumberTable matrix = NumberTable.read(table, "The design matrix");
        return with(DESIGN_MATRIX, matrix);
    }

    /**
     * Tests Cb = 0. The columns of C are named after parameters, and those left out are 0. Rows that agree in a column
     * 'contrast' are tested together, and without that column all are.
     *
     * @param table the matrix C, which is read at once
     * @return a copy with this setting
     * @throws InputException if the table is empty, has more than 1,000 rows, or lacks a number
     */
    public CategoricalModel withContrasts(DataSource table) {
        NumberTable matrix = NumberTable.read(table, "The contrast matrix");
        return with(CONTRASTS, matrix);
    }

    /**
     * Takes S from the covariance of the proportions by the delta method, so that a replicate may have an empty cell.
     *
     * @param value whether to use the delta method, which by default it does not
     * @return a copy with this setting
     */
    public CategoricalModel withLinearisation(boolean value) {
        return with(LINEARISED, value);
    }

    /**
     * Sets the confidence level. The default is 0.95.
     *
     * @param level the level, above 0 and below 1
     * @return a copy with this setting
     * @throws InputException if the level is not between 0 and 1
     */
    public CategoricalModel withConfidence(double level) {
        return with(SCOPE, scope().withConfidence(level));
    }

    /**
     * Sets the plausible values or multiple imputations.
     *
     * @param value where the imputations are; {@link Imputations#NONE} by default
     * @return a copy with this setting
     */
    public CategoricalModel withImputations(Imputations value) {
        return with(SCOPE, scope().withImputations(value));
    }

    /** The factors and then the response, with plausible values under their patterns. */
    List<String> variables() {
        return resolved(named());
    }

    private List<String> named() {
        return Stream.concat(factors.stream(), Stream.ofNullable(response)).toList();
    }

    private List<String> resolved(List<String> names) {
        return names.stream().map(scope().imputations()::resolve).toList();
    }

    private List<String> predictors() {
        return function == ResponseFunction.LOG_PROPORTIONS ? named() : factors;
    }

    List<Effect> effects() {
        List<Effect> chosen = options.find(EFFECTS);
        return (chosen == null ? predictors().stream().map(Effect::of) : chosen.stream())
                .map(effect -> new Effect(resolved(effect.crossed()), resolved(effect.within())))
                .distinct()
                .toList();
    }

    /**
     * Checks the settings against the data's columns, and gives the columns of the coefficients.
     *
     * @param data the columns of the data
     * @return the columns of the coefficients' tables
     * @throws InputException if a column is absent or of the wrong type, or the settings contradict each other
     */
    public AnalysisSchemas schemas(Schema data) {
        if (variables().isEmpty()
                || new HashSet<>(variables()).size() < variables().size()) {
            throw new InputException(
                    "The model has no factor, or uses a column twice.",
                    "Choose different categorical columns for the factors and the response.");
        }
        Schema one = scope().schema(data, variables());
        variables().forEach(one::indexOf);
        if (designMatrix() != null && options.find(EFFECTS) != null) {
            throw new InputException("The model has both terms and a design matrix.", "Remove one of the two.");
        }
        List<String> predictors = resolved(predictors());
        for (Effect effect : effects()) {
            if (!predictors.containsAll(effect.crossed()) || !predictors.containsAll(effect.within())) {
                throw new InputException(
                        "The term " + effect + " uses a column that is no factor.",
                        "Use only the factors " + Phrases.list(predictors) + ".");
            }
        }
        return scope().schemas(
                        one,
                        Column.all(ColumnType.TEXT, "term"),
                        Column.all(ColumnType.DOUBLE, "t", "p_value", "se_classical"));
    }

    /**
     * Gives the columns of {@link CategoricalResults#fitted()}.
     *
     * @param data the columns of the data
     * @return the factors and the response, and then each cell's figures
     * @throws InputException if a column is absent
     */
    public Schema fittedSchema(Schema data) {
        List<Column> own = Column.join(
                Column.all(ColumnType.LONG, "n"),
                Column.all(
                        ColumnType.DOUBLE,
                        "proportion",
                        "proportion_se",
                        "fitted_proportion",
                        "function",
                        "function_se",
                        "fitted",
                        "fitted_se",
                        "residual"));
        Schema one = scope().schema(data, variables());
        return Schema.grouped(variables().stream().map(one::column).toList(), own, List.of());
    }

    @Internal
    @Override
    public Plan<?, CategoricalResults> plan(Schema data) {
        schemas(data);
        return new Plan<Map<List<Label>, CellCounts>, CategoricalResults>(
                scope(),
                pass -> new CellCounter(pass, List.of(), variables()),
                (counts, report) -> new CategoricalReport(this, counts, report).results(data));
    }

    @Nullable
    NumberTable designMatrix() {
        return options.find(DESIGN_MATRIX);
    }

    @Nullable
    NumberTable contrasts() {
        return options.find(CONTRASTS);
    }

    boolean linearised() {
        return options.get(LINEARISED);
    }

    Scope scope() {
        return options.get(SCOPE);
    }
}
