package org.halfsample.cli;

import java.nio.file.Path;
import java.util.List;
import org.halfsample.design.Preset;
import org.halfsample.design.SuppliedWeights;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.scheme.IndependentSamples;
import org.halfsample.design.scheme.Replicates;
import org.halfsample.table.InputException;
import org.halfsample.table.Phrases;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe replicate weights in the data. */
final class SuppliedOptions {
    @Option(
            names = "--replicate-weights",
            paramLabel = "PREFIX",
            description = "The columns named by this prefix and digits.")
    private @Nullable String prefix;

    @Option(names = "--replicate-columns", paramLabel = "COLUMN", split = ",", description = "Or these columns.")
    private @Nullable List<String> columns;

    @Option(
            names = "--preset",
            paramLabel = "SURVEY",
            description = "The producer's method: acs, ahs, atus, ce, chis, cps-asec, hints, meps, nhts, piaac, pirls,"
                    + " pisa, recs, scf, sipp, talis or timss.")
    private @Nullable Preset preset;

    @Option(
            names = "--scale",
            paramLabel = "C",
            description = "Each replicate's coefficient in the variance, in place of a method.")
    private @Nullable Double scale;

    @Option(
            names = "--coefficients",
            paramLabel = "FILE",
            description = "A file with a column 'coefficient' and a row for each replicate.")
    private @Nullable Path coefficients;

    @Option(names = "--multipliers", description = "The columns multiply the full weight.")
    private boolean multipliers;

    @Option(
            names = "--independent-samples",
            paramLabel = "COLUMN",
            split = ",",
            description = "Tells apart countries or years that share replicate numbers but no sample.")
    private @Nullable List<String> samples;

    @Option(
            names = "--scale-column",
            paramLabel = "COLUMN",
            description = "Holds each independent sample's own --scale.")
    private @Nullable String scaleColumn;

    /** Says which columns a design of supplied weights has taken. */
    static String taken(SurveyDesign design) {
        Replicates.OfColumns supplied = (Replicates.OfColumns) design.requireReplicates();
        List<String> names = supplied.columns();
        IndependentSamples samples = supplied.samples();
        return "Took " + names.size() + " replicate columns, " + names.get(0) + " to " + names.get(names.size() - 1)
                + (samples.blocks() > 1
                        ? ", for each of " + samples.blocks() + " independent samples by "
                                + Phrases.list(samples.columns())
                        : "")
                + ".";
    }

    SuppliedWeights weights(String weight, InputFiles inputs) {
        if (prefix != null && columns != null) {
            throw new InputException(
                    "There are both --replicate-weights and --replicate-columns.", "Give one of the two.");
        }
        SuppliedWeights weights = SuppliedWeights.of(weight).withMultipliers(multipliers);
        weights = Task.ifGiven(weights, prefix, SuppliedWeights::withPrefix);
        weights = Task.ifGiven(weights, columns, SuppliedWeights::withColumns);
        weights = Task.ifGiven(weights, preset, SuppliedWeights::withPreset);
        weights = Task.ifGiven(weights, scale, SuppliedWeights::withScale);
        weights = Task.ifGiven(weights, scaleColumn, SuppliedWeights::withScaleColumn);
        weights = Task.ifGiven(weights, samples, SuppliedWeights::withIndependentSamples);
        return coefficients == null ? weights : weights.withCoefficients(inputs.table(coefficients, "coefficient"));
    }
}
