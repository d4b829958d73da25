package org.halfsample.model;

import java.util.List;
import java.util.stream.Stream;
import org.halfsample.analysis.Analysis;
import org.halfsample.analysis.Plan;
import org.halfsample.analysis.Report;
import org.halfsample.analysis.Scope;
import org.halfsample.model.fit.Figure;
import org.halfsample.model.terms.Bases;
import org.halfsample.replicate.AnalysisResults;
import org.halfsample.replicate.AnalysisSchemas;
import org.halfsample.replicate.Imputations;
import org.halfsample.replicate.ResultBuilder;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.ResultChecks;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;

/**
 * Pearson's correlations, simple or partial, of every pair of some variables. Intervals and tests are on Fisher's z
 * scale, where the standard error is that of r over 1 - r². Under simple random sampling of n rows with k control
 * variables, r is taken to have the variance (1 - r²)²/(n - 1 - k).
 */
public final class Correlation implements Analysis<AnalysisResults> {
    private static final int MOST_VARIABLES = 60;

    private final List<String> variables;
    private final List<String> controls;
    private final boolean listwise;
    private final Scope scope;

    private Correlation(List<String> variables, List<String> controls, boolean listwise, Scope scope) {
        this.variables = variables;
        this.controls = controls;
        this.listwise = listwise;
        this.scope = scope;
    }

    /**
     * The simple correlations of these variables, each from the rows that have both of its two.
     *
     * @param variables numeric columns, from 2 to 60 with any controls
     * @return the analysis
     */
    public static Correlation of(List<String> variables) {
        return new Correlation(List.copyOf(variables), List.of(), false, Scope.DEFAULT);
    }

    /**
     * Gives partial correlations, with the linear effect of these numeric columns taken out.
     *
     * @param columns columns other than the correlated ones
     * @return a copy with this setting
     */
    public Correlation withControls(List<String> columns) {
        return new Correlation(variables, List.copyOf(columns), listwise, scope);
    }

    /**
     * Uses only the rows that have all of the variables.
     *
     * @param value true for the rows that have all variables, false for those that have the pair
     * @return a copy with this setting
     */
    public Correlation withListwiseDeletion(boolean value) {
        return new Correlation(variables, controls, value, scope);
    }

    /**
     * Correlates within each combination of these columns' values.
     *
     * @param columns the grouping columns; a missing value makes a group of its own
     * @return a copy with this setting
     */
    public Correlation withBy(List<String> columns) {
        return new Correlation(variables, controls, listwise, scope.withBy(columns));
    }

    /**
     * Sets the confidence level. The default is 0.95.
     *
     * @param level the level, above 0 and below 1
     * @return a copy with this setting
     * @throws InputException if the level is not between 0 and 1
     */
    public Correlation withConfidence(double level) {
        return new Correlation(variables, controls, listwise, scope.withConfidence(level));
    }

    /**
     * Sets the plausible values or multiple imputations.
     *
     * @param value where the imputations are; {@link Imputations#NONE} by default
     * @return a copy with this setting
     */
    public Correlation withImputations(Imputations value) {
        return new Correlation(variables, controls, listwise, scope.withImputations(value));
    }

    /**
     * Checks the settings against the data's columns, and gives the columns of the results.
     *
     * @param data the columns of the data
     * @return the columns of the result tables
     * @throws InputException if a column is absent or of the wrong type, or the settings contradict each other
     */
    public AnalysisSchemas schemas(Schema data) {
        List<String> own = scope.imputations().resolve(variables);
        List<String> all = Stream.concat(own.stream(), scope.imputations().resolve(controls).stream())
                .toList();
        if (own.size() < 2 || all.size() > MOST_VARIABLES) {
            throw new InputException(
                    "Correlations cannot be given for "
                            + Phrases.count(own.size() < 2 ? own.size() : all.size(), "variable.", "variables."),
                    "Choose from 2 to " + MOST_VARIABLES + ".");
        }
        own.stream()
                .filter(name -> all.lastIndexOf(name) >= own.size())
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(
                            "Column '" + name + "' is both correlated and controlled for.",
                            "Remove it from one of the two lists.");
                });
        Schema one = scope.schema(data, all);
        all.forEach(one::requireNumbers);
        return scope.schemas(
                one,
                Column.all(ColumnType.TEXT, "first", "second"),
                Column.join(
                        Column.all(ColumnType.LONG, "n"),
                        Column.all(ColumnType.DOUBLE, "t", "p_value"),
                        Pooled.EFFECTS));
    }

    @Internal
    @Override
    public Plan<?, AnalysisResults> plan(Schema data) {
        AnalysisSchemas schemas = schemas(data);
        List<String> own = scope.imputations().resolve(variables);
        List<String> held = scope.imputations().resolve(controls);
        Bases bases = new Bases();
        return new Plan<List<Figure>, AnalysisResults>(
                        scope,
                        pass -> new CorrelationPass(own, held, listwise, scope.by(), bases, pass),
                        (figures, report) -> results(schemas, figures, report))
                .repeatedWhile(bases::revise);
    }

    private AnalysisResults results(AnalysisSchemas schemas, List<List<Figure>> figures, Report report) {
        ResultBuilder results = report.table(
                schemas,
                scope.by().size(),
                ResultChecks.Causes.of(
                        "The group has no complete rows, or a variable is constant or determined by the controls."));
        for (Pooled row : Pooled.of(figures, report.variance())) {
            Estimate r = row.estimate();
            double z = Math.log1p(2 * r.value() / (1 - r.value())) / 2;
            Estimate fisher = new Estimate(List.of(), z, r.se() / (1 - r.value() * r.value()), r.df(), 0);
            results.add(
                    row.key(),
                    r,
                    report.confidence().around(fisher).map(Math::tanh),
                    row.rows(),
                    fisher.t(),
                    fisher.pValue(),
                    row.deff(),
                    Math.sqrt(row.deff()));
        }
        return results.build();
    }
}
