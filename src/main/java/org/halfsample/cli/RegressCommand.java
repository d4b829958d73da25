package org.halfsample.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.halfsample.design.SurveyDesign;
import org.halfsample.model.Family;
import org.halfsample.model.Regression;
import org.halfsample.model.RegressionResults;
import org.halfsample.table.DataSource;
import org.halfsample.table.Schema;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code regress}. */
@Command(
        description = "Fit a linear, logistic or Poisson regression.",
        footer = {
            "",
            "Example:",
            "  halfsample regress survey.csv --design design.json --family logistic --y diabetes \\",
            "      --x age,region,age:sex --categorical sex --reference region=3"
        })
final class RegressCommand extends ModelTask {
    @Option(names = "--y", required = true, paramLabel = "COLUMN", description = "The response.")
    private String response;

    @Option(
            names = "--x",
            split = ",",
            paramLabel = "TERM",
            description = "The predictors; a:b is an interaction, and brings a and b.")
    private List<String> terms = new ArrayList<>();

    @Option(names = "--family", paramLabel = "FAMILY", description = "linear (default), logistic or poisson.")
    private Family family = Regression.DEFAULT_FAMILY;

    @Option(
            names = "--categorical",
            split = ",",
            paramLabel = "COLUMN",
            description = "Predictors that are categories, against their first level. Those of text always are.")
    private List<String> categorical = new ArrayList<>();

    @Option(
            names = "--reference",
            paramLabel = "COLUMN=LEVEL",
            description = "A categorical predictor and its reference level. Repeat it for more.")
    private Map<String, String> references = new LinkedHashMap<>();

    @Option(names = "--event", paramLabel = "VALUE", description = "The response that a logistic model counts as 1.")
    private @Nullable String event;

    @Option(
            names = "--exposure",
            paramLabel = "COLUMN",
            description = "The exposure of a Poisson model, such as person-years.")
    private @Nullable String exposure;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "coefficients (default), tests, fit, replicates or covariances.")
    private Choice table = Choice.COEFFICIENTS;

    RegressCommand(Terminal terminal) {
        super(terminal);
    }

    private enum Choice {
        COEFFICIENTS,
        TESTS,
        FIT,
        REPLICATES,
        COVARIANCES
    }

    private Regression regression(Schema schema) {
        Map<Boolean, List<String>> crossed =
                terms.stream().collect(Collectors.partitioningBy(term -> !schema.has(term) && term.contains(":")));
        Regression regression = Regression.of(response, crossed.getOrDefault(false, List.of()))
                .withFamily(family)
                .withBy(by)
                .withConfidence(analysis.confidence)
                .withImputations(imputations.imputations());
        for (String term : crossed.getOrDefault(true, List.of())) {
            regression = regression.withInteraction(List.of(term.split(":", -1)));
        }
        for (String column : categorical) {
            regression = regression.withCategorical(column);
        }
        for (Map.Entry<String, String> reference : references.entrySet()) {
            regression = regression.withReference(reference.getKey(), reference.getValue());
        }
        return ifGiven(ifGiven(regression, event, Regression::withEvent), exposure, Regression::withExposure);
    }

    @Override
    void check(Schema schema) {
        regression(schema).schemas(schema);
    }

    @Override
    void run(DataSource file, SurveyDesign design) throws IOException {
        RegressionResults results = terminal.take(regression(file.schema()).applyTo(file, design, terminal));
        DataSource shown = switch (table) {
            case COEFFICIENTS -> results.coefficients();
            case TESTS -> results.tests();
            case FIT -> results.fit();
            case REPLICATES -> results.replicates();
            case COVARIANCES -> results.covariances();
        };
        analysis.show(shown, printing, terminal);
    }
}
