package org.halfsample.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.halfsample.analysis.Analysis;
import org.halfsample.contingency.CategoricalModel;
import org.halfsample.contingency.CategoricalResults;
import org.halfsample.contingency.Effect;
import org.halfsample.contingency.ResponseFunction;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Schema;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code catmodel}. */
@Command(
        description = "Fit a model to a table by weighted least squares.",
        footer = {
            "",
            "Examples:",
            "  halfsample catmodel survey.csv --design design.json --factors sex,age,pressure \\",
            "      --terms 'age,sex(age),pressure(age)' --table tests",
            "  halfsample catmodel survey.csv --design design.json --response pressure --factors sex,age"
        })
final class CatmodelCommand extends AnalysisTask<CategoricalResults> {
    private static final Pattern NESTED = Pattern.compile("(.+)\\(([^()]+)\\)");

    @Option(
            names = "--factors",
            split = ",",
            paramLabel = "COLUMN",
            description = "The categorical columns that make the table.")
    private List<String> factors = new ArrayList<>();

    @Option(
            names = "--response",
            paramLabel = "COLUMN",
            description = "The response. Without one the model is log-linear.")
    private @Nullable String response;

    @Option(
            names = "--function",
            paramLabel = "KIND",
            description = "Of the response: generalised-logits (default), proportions or log-proportions.")
    private @Nullable ResponseFunction function;

    @Option(
            names = "--terms",
            split = ",",
            paramLabel = "TERM",
            description = "a, a:b, or b(a) for b within each level of a. Default: the main effects.")
    private @Nullable List<String> terms;

    @Option(
            names = "--interactions",
            paramLabel = "N",
            description = "Or the main effects and all interactions of up to N factors.")
    private @Nullable Integer order;

    @Option(
            names = "--design-matrix",
            paramLabel = "FILE",
            description = "Or a matrix of your own, with a row for each function.")
    private @Nullable Path matrix;

    @Option(
            names = "--contrasts",
            paramLabel = "FILE",
            description = "Contrasts to test, in columns named after the parameters.")
    private @Nullable Path contrasts;

    @Option(names = "--linearise", description = "Take the covariance of logarithms from that of the proportions.")
    private boolean linearise;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "coefficients (default), tests, fitted, replicates or covariances.")
    private Choice table = Choice.COEFFICIENTS;

    @Mixin
    private ImputationOptions imputations;

    @Mixin
    private AnalysisOptions analysis;

    @Mixin
    private ContrastOptions contrast;

    CatmodelCommand(Terminal terminal) {
        super(terminal);
    }

    private enum Choice {
        COEFFICIENTS,
        CONTRASTS,
        TESTS,
        FITTED,
        REPLICATES,
        COVARIANCES
    }

    private CategoricalModel model() {
        if ((terms != null && order != null)
                || (response == null && function != null && function != ResponseFunction.LOG_PROPORTIONS)) {
            throw new InputException(
                    "The model is not clear.",
                    "Give either --terms or --interactions, and a --response for logits or proportions.");
        }
        CategoricalModel model = response == null
                ? CategoricalModel.logLinear(factors)
                : CategoricalModel.of(
                        function == null ? CategoricalModel.DEFAULT_FUNCTION : function, response, factors);
        model = ifGiven(model, order, CategoricalModel::withInteractions);
        model = ifGiven(
                model,
                terms,
                (own, texts) -> own.withEffects(texts.stream().map(this::effect).toList()));
        return model.withLinearisation(linearise)
                .withConfidence(analysis.confidence)
                .withImputations(imputations.imputations());
    }

    private Effect effect(String term) {
        if (factors.contains(term)) {
            return Effect.of(term);
        }
        Matcher nested = NESTED.matcher(term);
        return nested.matches()
                ? Effect.of(nested.group(1).split(":", -1))
                        .nestedIn(nested.group(2).split(":", -1))
                : Effect.of(term.split(":", -1));
    }

    @Override
    boolean isOneAnalysis() {
        return !imputations.areStacked();
    }

    @Override
    void check(Schema schema) {
        contrast.check();
        model().schemas(schema);
    }

    @Override
    Analysis<CategoricalResults> analysis(Schema schema) {
        CategoricalModel model = ifGiven(
                model(),
                matrix,
                (own, path) -> own.withDesignMatrix(terminal.inputs().tableAsSpelt(path)));
        model = ifGiven(
                model,
                contrasts,
                (own, path) -> own.withContrasts(terminal.inputs().tableAsSpelt(path)));
        return model;
    }

    @Override
    void show(CategoricalResults results) throws IOException {
        DataSource shown = switch (table) {
            case COEFFICIENTS, CONTRASTS ->
                contrast.table(results.coefficients(), table == Choice.CONTRASTS, analysis, terminal);
            case TESTS -> results.tests();
            case FITTED -> results.fitted();
            case REPLICATES -> results.coefficients().replicates();
            case COVARIANCES -> results.coefficients().covariances();
        };
        analysis.show(shown, printing, terminal);
    }
}
