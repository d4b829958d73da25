package org.halfsample.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.analysis.Analysis;
import org.halfsample.estimate.EstimateResults;
import org.halfsample.estimate.Estimates;
import org.halfsample.estimate.ProportionInterval;
import org.halfsample.estimate.QuantileRule;
import org.halfsample.estimate.QuantileVariance;
import org.halfsample.estimate.Statistic;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Schema;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code estimate}. */
@Command(
        description = "Estimate counts, totals, means, proportions, ratios, quantiles, inequality and poverty.",
        footer = {
            "",
            "Examples:",
            "  halfsample estimate survey.csv --weight w --strata stratum --psu psu --mean age,income --by sex",
            "  halfsample estimate pums.csv --weight PWGTP --preset acs --count --by ST --format csv"
        })
final class EstimateCommand extends AnalysisTask<EstimateResults> {
    @Option(names = "--count", description = "The size of the population.")
    private boolean count;

    @Option(names = "--total", split = ",", paramLabel = "COLUMN", description = "Totals.")
    private List<String> totals = new ArrayList<>();

    @Option(names = "--mean", split = ",", paramLabel = "COLUMN", description = "Means.")
    private List<String> means = new ArrayList<>();

    @Option(names = "--proportion", split = ",", paramLabel = "COLUMN", description = "The share of each category.")
    private List<String> proportions = new ArrayList<>();

    @Option(names = "--category-total", split = ",", paramLabel = "COLUMN", description = "The size of each category.")
    private List<String> categoryTotals = new ArrayList<>();

    @Option(names = "--ratio", split = ",", paramLabel = "Y/X", description = "Ratios of two totals.")
    private List<String> ratios = new ArrayList<>();

    @Option(names = "--quantile", split = ",", paramLabel = "COLUMN", description = "Quantiles.")
    private List<String> quantiles = new ArrayList<>();

    @Option(names = "--sd", split = ",", paramLabel = "COLUMN", description = "Standard deviations.")
    private List<String> deviations = new ArrayList<>();

    @Option(names = "--geometric-mean", split = ",", paramLabel = "COLUMN", description = "Geometric means.")
    private List<String> geometricMeans = new ArrayList<>();

    @Option(names = "--by", split = ",", paramLabel = "COLUMN", description = "Estimate within these groups.")
    private List<String> by = new ArrayList<>();

    @Option(names = "--subtotals", description = "Also for every subset of those columns, and overall.")
    private boolean subtotals;

    @Option(
            names = "--probabilities",
            split = ",",
            paramLabel = "P",
            description = "Of the quantiles. Default: 0.25,0.5,0.75.")
    private @Nullable List<Double> probabilities;

    @Option(names = "--quantile-rule", paramLabel = "RULE", description = "step (default) or interpolated.")
    private QuantileRule quantileRule = Estimates.DEFAULT_QUANTILE_RULE;

    @Option(names = "--quantile-se", paramLabel = "SOURCE", description = "woodruff (default) or replicate.")
    private QuantileVariance quantileVariance = Estimates.DEFAULT_QUANTILE_VARIANCE;

    @Option(
            names = "--proportion-interval",
            paramLabel = "KIND",
            description = "wald (default), logit, korn-graubard or wilson.")
    private ProportionInterval interval = Estimates.DEFAULT_PROPORTION_INTERVAL;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "estimates, replicates, differences, trends, contrasts, covariances or lorenz. Default: what"
                    + " --compare, --trend or --contrast asks for, or else estimates.")
    private @Nullable Choice table;

    @Option(names = "--level", split = ",", paramLabel = "CATEGORY", description = "Show only these categories.")
    private List<String> levels = new ArrayList<>();

    @Option(names = "--per", paramLabel = "N", description = "Give means, proportions and ratios as rates per N.")
    private @Nullable Double per;

    @Option(names = "--deff-without-replacement", description = "Design effects against sampling without replacement.")
    private boolean withoutReplacement;

    @Mixin
    private InequalityOptions inequality;

    @Mixin
    private StandardOptions standard;

    @Mixin
    private ComparisonOptions comparison;

    @Mixin
    private ImputationOptions imputations;

    @Mixin
    private AnalysisOptions analysis;

    @Mixin
    private ContrastOptions contrast;

    EstimateCommand(Terminal terminal) {
        super(terminal);
    }

    private enum Choice {
        ESTIMATES,
        CONTRASTS,
        REPLICATES,
        DIFFERENCES,
        TRENDS,
        COVARIANCES,
        LORENZ
    }

    private Estimates estimates(Schema schema) {
        Estimates estimates = (count ? Estimates.of().withCount() : Estimates.of())
                .with(Statistic.TOTAL, totals)
                .with(Statistic.MEAN, means)
                .with(Statistic.PROPORTION, proportions)
                .with(Statistic.CATEGORY_TOTAL, categoryTotals)
                .with(Statistic.QUANTILE, quantiles)
                .with(Statistic.SD, deviations)
                .with(Statistic.GEOMETRIC_MEAN, geometricMeans)
                .withBy(by)
                .withSubtotals(subtotals)
                .withConfidence(analysis.confidence)
                .withQuantileRule(quantileRule)
                .withQuantileVariance(quantileVariance)
                .withProportionInterval(interval)
                .withLevels(levels)
                .withDesignEffectsWithoutReplacement(withoutReplacement)
                .withStandard(standard.standard(terminal.inputs(), schema))
                .withImputations(imputations.imputations());
        for (String ratio : ratios) {
            int slash = slash(ratio, schema);
            estimates = estimates.withRatio(ratio.substring(0, slash), ratio.substring(slash + 1));
        }
        estimates = ifGiven(comparison.applyTo(inequality.applyTo(estimates), by), per, Estimates::withRatePer);
        return ifGiven(estimates, probabilities, Estimates::withProbabilities);
    }

    private Choice table() {
        if (table != null) {
            return table;
        }
        if (comparison.trend != null) {
            return Choice.TRENDS;
        }
        return comparison.wantsDifferences() ? Choice.DIFFERENCES : Choice.ESTIMATES;
    }

    /** The slash between two columns, whose names may hold slashes too. */
    private static int slash(String ratio, Schema schema) {
        if (ratio.indexOf('/') < 0) {
            throw new InputException("The ratio '" + ratio + "' has no slash.", "Write it as numerator/denominator.");
        }
        return IntStream.range(0, ratio.length())
                .filter(at -> ratio.charAt(at) == '/'
                        && schema.has(ratio.substring(0, at))
                        && schema.has(ratio.substring(at + 1)))
                .findFirst()
                .orElse(ratio.indexOf('/'));
    }

    @Override
    boolean isOneAnalysis() {
        return !imputations.areStacked();
    }

    @Override
    void check(Schema schema) {
        contrast.check();
        estimates(schema).schemas(schema);
    }

    @Override
    Analysis<EstimateResults> analysis(Schema schema) {
        return estimates(schema);
    }

    @Override
    List<String> methods(EstimateResults results) {
        List<String> sentences = new ArrayList<>(standard.sentences());
        sentences.addAll(imputations.sentences());
        return sentences;
    }

    @Override
    void show(EstimateResults results) throws IOException {
        DataSource shown = switch (table()) {
            case ESTIMATES, CONTRASTS ->
                contrast.table(results.results(), table == Choice.CONTRASTS, analysis, terminal);
            case REPLICATES -> results.replicates();
            case DIFFERENCES -> results.differences();
            case TRENDS -> results.trends();
            case LORENZ -> results.lorenzCurve();
            case COVARIANCES -> results.covariances();
        };
        analysis.show(shown, printing, terminal);
    }
}
