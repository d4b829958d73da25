package org.halfsample.predict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.halfsample.model.Family;
import org.halfsample.model.ModelOutline;
import org.halfsample.predict.Output.Figure;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Options;
import org.halfsample.table.Outcome;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;
import org.halfsample.table.Table;

/**
 * Applies a {@link SurveyModel} to any rows that have its predictors. They need no weights and no design.
 *
 * <p>A prediction is the expected response: a mean, a probability, or a count at the row's exposure. An ordinal or
 * multinomial model gives the likeliest level and each level's probability. A Cox model gives the hazard relative to a
 * row whose numeric predictors are 0 and whose categorical ones are at their reference. The standard error is
 * √(g'Vg), where V is the coefficients' design-based covariance matrix and g the prediction's gradient. It tells how
 * well the expected response is known, and not how far one person may lie from it.
 *
 * <p>A row with a missing predictor, or with a level or a group that the fit has not seen, gets missing values and is
 * counted in a warning.
 */
public final class Predictor {
    /** The name of the prediction's column unless another is chosen. */
    @Internal
    public static final String DEFAULT_NAME = "prediction";

    /** Predictions, their standard errors and the residuals. */
    public static final Predictor DEFAULT = new Predictor(Options.DEFAULTS);

    private static final Options.Key<String> NAME = Options.Key.of(DEFAULT_NAME);
    private static final Options.Key<Boolean> RESIDUALS = Options.Key.of(true);
    private static final Options.Key<Boolean> LINEAR = Options.Key.of(false);
    private static final Options.Key<Double> CONFIDENCE = Options.Key.optional();

    private final Options options;

    private Predictor(Options options) {
        this.options = options;
    }

    /**
     * Names the prediction's column. The names of the others start with it.
     *
     * @param name the name, which is 'prediction' by default
     * @return a copy with this setting
     */
    public Predictor withName(String name) {
        return new Predictor(options.with(NAME, name));
    }

    /**
     * Chooses whether rows that have the response get a residual: the response less the prediction. A Cox model has
     * none.
     *
     * @param value true, which is the default, for residuals
     * @return a copy with this setting
     */
    public Predictor withResiduals(boolean value) {
        return new Predictor(options.with(RESIDUALS, value));
    }

    /**
     * Adds the linear predictor, with any offset, and its standard error. A Cox model always gives them.
     *
     * @param value true to add them; the default is false
     * @return a copy with this setting
     */
    public Predictor withLinearPredictor(boolean value) {
        return new Predictor(options.with(LINEAR, value));
    }

    /**
     * Adds each prediction's confidence interval. It is made with Student's t on the link's scale, which for a level's
     * probability is that of its log odds.
     *
     * @param level the confidence level, such as 0.95
     * @return a copy with this setting
     * @throws InputException if the level is not between 0 and 1
     */
    public Predictor withIntervals(double level) {
        return new Predictor(options.with(CONFIDENCE, Confidence.check(level)));
    }

    /**
     * Predicts.
     *
     * @param data the rows
     * @param model the model
     * @return the new columns, with a row for each of the data's rows and in their order, and any warnings
     * @throws InputException if the data lack a predictor or have text in a numeric one, or a new name is taken
     */
    public Outcome<Table> applyTo(DataSource data, SurveyModel model) {
        return applyTo(data, model, Execution.DEFAULT);
    }

    /**
     * Predicts, with progress.
     *
     * @param data the rows
     * @param model the model
     * @param execution takes the progress, and can cancel
     * @return the new columns, with a row for each of the data's rows and in their order, and any warnings
     * @throws InputException if the data lack a predictor or have text in a numeric one, or a new name is taken
     * @throws java.util.concurrent.CancellationException if the execution is cancelled
     */
    public Outcome<Table> applyTo(DataSource data, SurveyModel model, Execution execution) {
        Schema schema = schema(data.schema(), model.outline());
        List<String> texts = texts(model);
        Table.Builder table = Table.builder(schema);
        Outcome<Long> written = write(data, model, execution, values -> {
            Object[] row = Arrays.stream(values).boxed().toArray();
            if (schema.columns().get(0).type() == ColumnType.TEXT) {
                row[0] = Double.isNaN(values[0]) ? null : texts.get((int) values[0]);
            }
            table.add(row);
        });
        return new Outcome<>(table.build(), written.warnings());
    }

    /**
     * Passes on each row's new values in an array that is used again, and holds no rows. The likeliest level is given
     * as its position in {@link #texts}.
     */
    @Internal
    public Outcome<Long> write(DataSource data, SurveyModel model, Execution execution, Consumer<double[]> rowSink) {
        schema(data.schema(), model.outline());
        Double level = options.find(CONFIDENCE);
        return new Scoring(
                        model,
                        outputs(data.schema(), model.outline()),
                        level == null ? Confidence.DEFAULT_LEVEL : level,
                        data)
                .run(execution, rowSink);
    }

    /** The values of the column of the likeliest level; none if there is no such column. */
    @Internal
    public static List<String> texts(SurveyModel model) {
        return model.outline().outcomes().stream().map(Label::text).toList();
    }

    /** Checks the data's columns, and gives the new ones. Those of levels are known only after the fit. */
    @Internal
    public Schema schema(Schema data, ModelOutline model) {
        String name = options.get(NAME);
        if (name.isBlank()) {
            throw new InputException(
                    "The new columns have no name.", "Give one " + Setting.PREDICTION_NAME.hint() + ".");
        }
        requireInputs(data, model);
        List<Column> columns = outputs(data, model).stream()
                .map(output -> output.column(name, model))
                .toList();
        for (Column column : columns) {
            if (data.has(column.name())) {
                throw new InputException(
                        "The data already have a column '" + column.name() + "'.",
                        "Choose another name for the predictions " + Setting.PREDICTION_NAME.hint() + ".");
            }
        }
        return Schema.of(columns);
    }

    private static void requireInputs(Schema data, ModelOutline model) {
        for (String name : model.inputs()) {
            if (!Aliases.has(data, model, name)) {
                throw new InputException(
                        "The model needs the " + (model.plausible().contains(name) ? "plausible values '" : "column '")
                                + name + "', which the table lacks.",
                        "Add it or rename another, as it was when the model was fitted.");
            }
        }
        for (UnaryOperator<String> column : Aliases.of(data, model, model.inputs())) {
            model.numbers().stream().map(column).forEach(data::requireNumbers);
        }
    }

    private List<Output> outputs(Schema data, ModelOutline model) {
        boolean cox = model.isOfHazards();
        if (options.get(LINEAR) && model.family() == Family.MULTINOMIAL) {
            throw new InputException(
                    "A multinomial model has no single linear predictor.",
                    "Do without it " + Setting.LINEAR_PREDICTOR.hint() + ".");
        }
        List<Figure> figures = new ArrayList<>(model.hasLevels() ? List.of(Figure.LIKELIEST) : List.of());
        figures.addAll(List.of(Figure.MEAN, Figure.SE));
        if (options.find(CONFIDENCE) != null) {
            figures.addAll(List.of(Figure.LOW, Figure.HIGH));
        }
        if (options.get(RESIDUALS)
                && !cox
                && model.observed().stream().allMatch(name -> Aliases.has(data, model, name))) {
            figures.add(Figure.RESIDUAL);
        }
        if (options.get(LINEAR) || cox) {
            figures.addAll(List.of(Figure.LINEAR, Figure.LINEAR_SE));
        }
        return Output.all(model, figures);
    }
}
