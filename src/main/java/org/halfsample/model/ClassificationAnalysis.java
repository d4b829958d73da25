package org.halfsample.model;

import java.util.List;
import java.util.stream.Stream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.AnalysisResults;
import org.halfsample.replicate.AnalysisSchemas;
import org.halfsample.replicate.Imputations;
import org.halfsample.replicate.ResultBuilder;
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

/**
 * Multiple classification analysis: an additive model of categorical predictors, told as deviations from the grand mean
 * (Kish and Frankel 1970, section 9).
 *
 * <p>Each class has a raw deviation and one adjusted for the other predictors. A predictor's eta and beta are the root
 * of the weighted mean square of those, over the variance of the response. Design effects come from random splits.
 */
public final class ClassificationAnalysis {
    private static final int MOST_SPLITS = 4096;

    final int splits;
    final long seed;
    final ModelScope scope;
    private final String response;
    private final List<String> predictors;

    private ClassificationAnalysis(String response, List<String> predictors, int splits, long seed, ModelScope scope) {
        this.response = response;
        this.predictors = predictors;
        this.splits = splits;
        this.seed = seed;
        this.scope = scope;
    }

    /** The analysis of a numeric response by categorical predictors, with 200 random splits. */
    public static ClassificationAnalysis of(String response, List<String> predictors) {
        return new ClassificationAnalysis(response, List.copyOf(predictors), 200, 1, ModelScope.DEFAULT);
    }

    /** Sets the number of random splits; 0 for no design effects. With K splits they are uncertain by √(2/K). */
    public ClassificationAnalysis withSplits(int count) {
        if (count < 0 || count > MOST_SPLITS) {
            throw new InputException(
                    "The number of random splits cannot be " + count + ".",
                    "Choose from 0 to " + Phrases.whole(MOST_SPLITS) + ".");
        }
        return new ClassificationAnalysis(response, predictors, count, seed, scope);
    }

    /** Sets the seed of the splits. The default is 1. */
    public ClassificationAnalysis withSeed(long value) {
        return new ClassificationAnalysis(response, predictors, splits, value, scope);
    }

    /** Analyses each combination of these columns' values by itself. */
    public ClassificationAnalysis withBy(List<String> columns) {
        return new ClassificationAnalysis(response, predictors, splits, seed, scope.withBy(columns));
    }

    /** Sets the confidence level. The default is 0.95. */
    public ClassificationAnalysis withConfidence(double level) {
        return new ClassificationAnalysis(response, predictors, splits, seed, scope.withConfidence(level));
    }

    /** Sets the plausible values or multiple imputations. */
    public ClassificationAnalysis withImputations(Imputations value) {
        return new ClassificationAnalysis(response, predictors, splits, seed, scope.withImputations(value));
    }

    String response() {
        return scope.imputations().resolve(response);
    }

    List<String> predictors() {
        return scope.imputations().resolve(predictors);
    }

    /** Checks the settings against the data's columns, and gives the columns of the results. */
    public AnalysisSchemas schemas(Schema data) {
        if (predictors.isEmpty() || predictors().contains(response())) {
            throw new InputException(
                    predictors.isEmpty()
                            ? "There is no predictor."
                            : "Column '" + response() + "' is both the response and a predictor.",
                    "Choose one or more categorical columns other than the response.");
        }
        Schema one = scope.schema(
                data,
                Stream.concat(Stream.of(response()), predictors().stream()).toList());
        one.requireNumbers(response());
        predictors().forEach(one::indexOf);
        return scope.schemas(
                one,
                Column.all(ColumnType.TEXT, "predictor", "level", "statistic"),
                Column.join(Column.all(ColumnType.LONG, "n"), Pooled.EFFECTS));
    }

    /** Analyses these rows, which may be any subset of those that the design was made from. */
    public Outcome<AnalysisResults> applyTo(DataSource data, SurveyDesign design) {
        return applyTo(data, design, Execution.DEFAULT);
    }

    /** As {@link #applyTo(DataSource, SurveyDesign)}, with progress and cancellation. */
    public Outcome<AnalysisResults> applyTo(DataSource data, SurveyDesign design, Execution execution) {
        AnalysisSchemas schemas = schemas(data.schema());
        Outcome<List<List<Figure>>> passes = scope.each(
                data, design, execution, (view, part) -> new ClassificationPass(this, view, design, part).run());
        Variance variance = scope.imputations().variance(design);
        Confidence confidence = new Confidence(scope.confidence());
        ResultBuilder results = new ResultBuilder(schemas, scope.by().size(), variance);
        for (Pooled row : Pooled.of(passes.value(), variance)) {
            results.add(
                    row.key(),
                    row.estimate(),
                    confidence.around(row.estimate()),
                    row.rows(),
                    row.deff(),
                    Math.sqrt(row.deff()));
        }
        return results.build("The response is constant there, or the predictors' classes overlap completely.")
                .withWarnings(passes.warnings());
    }
}
