package org.halfsample.survival;

import java.util.List;
import org.halfsample.analysis.Analysis;
import org.halfsample.analysis.Plan;
import org.halfsample.replicate.Imputations;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Options;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Weighted Kaplan-Meier curves, with their medians and a log-rank test. The share that survives a time is the product,
 * over the events' times up to it, of 1 - (the events' weight)/(the weight at risk). It is estimated again in every
 * replicate, or linearised. Rows that lack the time, the entry or the event are left out.
 *
 * <pre>{@code
 * KaplanMeier curves = KaplanMeier.of("months", "died").withBy(List.of("sex"));
 * Table logRank = curves.applyTo(data, design).value().tests();
 * }</pre>
 */
public final class KaplanMeier implements Analysis<SurvivalResults> {
    private final SurvivalSpec spec;

    private KaplanMeier(SurvivalSpec spec) {
        this.spec = spec;
    }

    /**
     * One curve of all rows, with its median.
     *
     * @param time the column that says when each row's follow-up ends, with numbers of 0 or more
     * @param status the column that is 1 if it ends in the event, and 0 if the row is censored
     * @return the analysis
     */
    public static KaplanMeier of(String time, String status) {
        return new KaplanMeier(new SurvivalSpec(time, status, Options.DEFAULTS));
    }

    private <T> KaplanMeier with(Options.Key<T> key, @Nullable T value) {
        return new KaplanMeier(new SurvivalSpec(
                spec.namedTime(), spec.namedStatus(), spec.options().with(key, value)));
    }

    /**
     * Sets the value of the status that is the event. Every other then means censoring, and a warning names them if
     * there are several.
     *
     * @param value that value as text, or empty for a status of 0 and 1
     * @return a copy with this setting
     */
    public KaplanMeier withEvent(String value) {
        return with(SurvivalSpec.EVENT, value.isBlank() ? null : value);
    }

    /**
     * Sets when each row comes under observation. It is at risk only after that.
     *
     * @param column a column on the scale of the time, and never above it
     * @return a copy with this setting
     */
    public KaplanMeier withEntry(String column) {
        return with(SurvivalSpec.ENTRY, column);
    }

    /**
     * Gives the curves at these times. Otherwise each has its start, its end and the times of its events, up to 500
     * in all.
     *
     * @param times up to 500 numbers of 0 or more, or none
     * @return a copy with this setting
     * @throws InputException if there are too many, or one is negative or not finite
     */
    public KaplanMeier withTimes(List<Double> times) {
        List<Double> own = ascending(times);
        if (own.size() > TimeGrid.MOST_TIMES || !own.stream().allMatch(time -> time >= 0 && Double.isFinite(time))) {
            throw new InputException(
                    "The curves cannot be given at those times.",
                    "Name up to " + TimeGrid.MOST_TIMES + " numbers of 0 or more.");
        }
        return with(SurvivalSpec.TIMES, own);
    }

    /**
     * Sets the quantiles of the time that {@link SurvivalResults#medians()} gives.
     *
     * @param probabilities the shares that have had the event by then; 0.5 by default, and none for an empty table
     * @return a copy with this setting
     * @throws InputException if one is not between 0 and 1
     */
    public KaplanMeier withProbabilities(List<Double> probabilities) {
        for (double probability : probabilities) {
            if (!(probability > 0 && probability < 1)) {
                throw new InputException(
                        "There is no quantile of the time for the probability " + Phrases.number(probability) + ".",
                        "Give numbers between 0 and 1, such as 0.5 for the median " + Setting.PROBABILITIES.hint()
                                + ".");
            }
        }
        return with(SurvivalSpec.PROBABILITIES, ascending(probabilities));
    }

    private static List<Double> ascending(List<Double> values) {
        return values.stream().map(value -> value + 0.0).distinct().sorted().toList();
    }

    /**
     * Gives a curve for each combination of these columns' values. The log-rank test compares the values of the last
     * column, within each combination of the others.
     *
     * @param columns the grouping columns; a missing value makes a group of its own, which the test leaves out
     * @return a copy with this setting
     */
    public KaplanMeier withBy(List<String> columns) {
        return with(SurvivalSpec.SCOPE, spec.scope().withBy(columns));
    }

    /**
     * Sets the confidence level. The default is 0.95.
     *
     * @param level the level, above 0 and below 1
     * @return a copy with this setting
     * @throws InputException if the level is not between 0 and 1
     */
    public KaplanMeier withConfidence(double level) {
        return with(SurvivalSpec.SCOPE, spec.scope().withConfidence(level));
    }

    /**
     * Sets the plausible values or multiple imputations.
     *
     * @param value where the imputations are; {@link Imputations#NONE} by default
     * @return a copy with this setting
     */
    public KaplanMeier withImputations(Imputations value) {
        return with(SurvivalSpec.SCOPE, spec.scope().withImputations(value));
    }

    /**
     * Checks the settings against the data's columns, and gives the columns of the results.
     *
     * @param data the columns of the data
     * @return the columns of the result tables
     * @throws InputException if a column is absent or of the wrong type, or has two roles
     */
    public SurvivalSchemas schemas(Schema data) {
        return new SurvivalSchemas(spec.scope(), spec.check(data));
    }

    @Internal
    @Override
    public Plan<?, SurvivalResults> plan(Schema data) {
        SurvivalSchemas schemas = schemas(data);
        TimeGrid grid = new TimeGrid(spec.times(), spec.scope().imputations().isPresent());
        return new Plan<SurvivalFigures, SurvivalResults>(
                        spec.scope(),
                        pass -> new SurvivalPass(spec, grid, pass),
                        (figures, report) -> new SurvivalReport(spec, schemas, figures, report).results())
                .repeatedWhile(grid::settle);
    }
}
