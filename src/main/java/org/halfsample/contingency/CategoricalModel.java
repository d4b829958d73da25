package org.halfsample.contingency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.AnalysisSchemas;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Outcome;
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
 */
public final class CategoricalModel {
    final ResponseFunction function;

    @Nullable
    NumberTable designMatrix;

    @Nullable
    NumberTable contrasts;

    boolean linearised;
    double confidence = 0.95;
    private final List<String> factors;
    private final @Nullable String response;
    private @Nullable List<Effect> effects;

    private CategoricalModel(ResponseFunction function, List<String> factors, @Nullable String response) {
        this.function = function;
        this.factors = List.copyOf(factors);
        this.response = response;
    }

    /** A log-linear model of the table of these columns, with their main effects. */
    public static CategoricalModel logLinear(List<String> factors) {
        return new CategoricalModel(ResponseFunction.LOG_PROPORTIONS, factors, null);
    }

    /**
     * A model of a response's distribution, with an intercept and the factors' main effects. Under log proportions the
     * response is one more factor.
     */
    public static CategoricalModel of(ResponseFunction function, String response, List<String> factors) {
        return new CategoricalModel(function, factors, response);
    }

    private CategoricalModel with(Consumer<CategoricalModel> change) {
        CategoricalModel copy = new CategoricalModel(function, factors, response);
        copy.designMatrix = designMatrix;
        copy.contrasts = contrasts;
        copy.linearised = linearised;
        copy.confidence = confidence;
        copy.effects = effects;
        change.accept(copy);
        return copy;
    }

    /** Fits exactly these effects in place of the main effects. */
    public CategoricalModel withEffects(List<Effect> terms) {
        return with(copy -> copy.effects = terms.stream().distinct().toList());
    }

    /** Fits the main effects and all interactions of up to so many factors. A high order gives the saturated model. */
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
     */
    public CategoricalModel withDesignMatrix(DataSource table) {
        NumberTable matrix = NumberTable.read(table, "The design matrix");
        return with(copy -> copy.designMatrix = matrix);
    }

    /**
     * Tests Cb = 0. The columns of C are named after parameters, and those left out are 0. Rows that agree in a column
     * 'contrast' are tested together, and without that column all are.
     */
    public CategoricalModel withContrasts(DataSource table) {
        NumberTable matrix = NumberTable.read(table, "The contrast matrix");
        return with(copy -> copy.contrasts = matrix);
    }

    /**
     * Takes S from the covariance of the proportions by the delta method, so that a replicate may have an empty cell.
     */
    public CategoricalModel withLinearisation(boolean value) {
        return with(copy -> copy.linearised = value);
    }

    /** Sets the confidence level. The default is 0.95. */
    public CategoricalModel withConfidence(double level) {
        return with(copy -> copy.confidence = Confidence.check(level));
    }

    /** The factors, and then the response. */
    List<String> variables() {
        return Stream.concat(factors.stream(), Stream.ofNullable(response)).toList();
    }

    private List<String> predictors() {
        return function == ResponseFunction.LOG_PROPORTIONS ? variables() : factors;
    }

    List<Effect> effects() {
        return effects == null ? predictors().stream().map(Effect::of).toList() : effects;
    }

    /** Checks the settings against the data's columns, and gives the columns of the coefficients. */
    public AnalysisSchemas schemas(Schema data) {
        if (variables().isEmpty()
                || new HashSet<>(variables()).size() < variables().size()) {
            throw new InputException(
                    "The model has no factor, or uses a column twice.",
                    "Choose different categorical columns for the factors and the response.");
        }
        variables().forEach(data::indexOf);
        if (designMatrix != null && effects != null) {
            throw new InputException("The model has both terms and a design matrix.", "Remove one of the two.");
        }
        for (Effect effect : effects()) {
            if (!predictors().containsAll(effect.crossed()) || !predictors().containsAll(effect.within())) {
                throw new InputException(
                        "The term " + effect + " uses a column that is no factor.",
                        "Use only the factors " + Phrases.list(predictors()) + ".");
            }
        }
        return CategoricalResults.COEFFICIENTS;
    }

    /** The columns of {@link CategoricalResults#fitted()}. */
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
        return Schema.grouped(variables().stream().map(data::column).toList(), own, List.of());
    }

    /** Fits the model to these rows, which may be any subset of those that the design was made from. */
    public Outcome<CategoricalResults> applyTo(DataSource data, SurveyDesign design) {
        return applyTo(data, design, Execution.DEFAULT);
    }

    /** As {@link #applyTo(DataSource, SurveyDesign)}, with progress and cancellation. */
    public Outcome<CategoricalResults> applyTo(DataSource data, SurveyDesign design, Execution execution) {
        schemas(data.schema());
        CellCounts counts = new CellCounts(data, design, List.of(), variables(), execution);
        Functions functions = new Functions(this, counts, design.replicates());
        return new CategoricalReport(this, functions, new Variance(design.rule(), false))
                .results(fittedSchema(data.schema()))
                .withWarnings(counts.warnings());
    }
}
