package org.halfsample.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.halfsample.design.Center;
import org.halfsample.design.DegreesRule;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.design.SuppliedWeights;
import org.halfsample.design.SurveyDesign;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;

/** The options by which every command that reads data gets its design: from a file, generated, or supplied. */
final class DesignOptions {
    @ArgGroup(validate = false, order = 1, heading = "%nThe design:%n")
    private @Nullable GeneralOptions general;

    @ArgGroup(validate = false, order = 2, heading = "%nStrata and PSUs:%n")
    private @Nullable SamplingOptions sampling;

    @ArgGroup(validate = false, order = 3, heading = "%nReplicates generated from them:%n")
    private @Nullable ReplicationOptions replication;

    @ArgGroup(validate = false, order = 4, heading = "%nOr replicate weights in the data:%n")
    private @Nullable SuppliedOptions supplied;

    /** The design. One that serves a single analysis may leave its checks to that. */
    SurveyDesign design(DataSource data, boolean once, Terminal terminal) {
        GeneralOptions given = general == null ? new GeneralOptions() : general;
        SurveyDesign design =
                given.file == null ? make(given, data, once, terminal) : load(given, given.file, terminal);
        design = Task.ifGiven(design, given.center, SurveyDesign::withCenter);
        design = Task.ifGiven(design, given.dfRule, SurveyDesign::withDegreesRule);
        design = given.compared ? design.withLinearisedErrors(true) : design;
        return Task.ifGiven(design, given.df, SurveyDesign::withDegreesOfFreedom);
    }

    private SurveyDesign load(GeneralOptions given, Path file, Terminal terminal) {
        if (Stream.of(given.weight, given.method, given.fay, sampling, replication, supplied)
                        .anyMatch(Objects::nonNull)
                || given.missingAsZero
                || given.negativeWeights) {
            throw new InputException(
                    "--design gives the whole design, and there are other design options too.",
                    "Remove them; only --center, --df, --df-rule and --also-linearised can change it.");
        }
        return terminal.inputs().design(file);
    }

    private SurveyDesign make(GeneralOptions given, DataSource data, boolean once, Terminal terminal) {
        if (given.weight == null) {
            throw new InputException(
                    "There is no design.",
                    "Give --design FILE, or --weight with --strata and --psu, or --weight with"
                            + " --replicate-weights or --preset.");
        }
        if (given.method != null && given.method.isLinearisation()) {
            return linearised(given, given.weight, data, terminal);
        }
        Method method = given.method != null ? given.method.scheme() : given.fay != null ? Method.FAY : null;
        if (supplied == null) {
            return generate(given, given.weight, method, data, terminal);
        }
        if (sampling != null || replication != null) {
            throw new InputException(
                    "There are options both for replicate weights in the data and for generating them.",
                    "Remove the options for strata, PSUs and generated replicates, or those for supplied weights.");
        }
        SuppliedWeights weights =
                Task.ifGiven(supplied.weights(given.weight, terminal.inputs()), method, SuppliedWeights::withMethod);
        weights = Task.ifGiven(weights, given.fay, SuppliedWeights::withFay);
        weights = Task.ifGiven(weights, given.df, SuppliedWeights::withDegreesOfFreedom)
                .withMissingWeightsAsZero(given.missingAsZero)
                .withNegativeWeights(given.negativeWeights);
        SurveyDesign design =
                terminal.take(once ? weights.forOneAnalysisOf(data, terminal) : weights.applyTo(data, terminal));
        terminal.note(SuppliedOptions.taken(design));
        return design;
    }

    private SurveyDesign linearised(GeneralOptions given, String weight, DataSource data, Terminal terminal) {
        if (supplied != null || given.fay != null || given.center != null) {
            throw new InputException(
                    "Linearisation works from strata and PSUs, and there are options for replicate weights too.",
                    "Remove those, or choose another --method.");
        }
        SamplingOptions columns = sampling == null ? new SamplingOptions() : sampling;
        return terminal.take(columns.sampling(weight, replication == null ? null : replication.seed)
                .applyTo(data, terminal));
    }

    private SurveyDesign generate(
            GeneralOptions given, String weight, @Nullable Method chosen, DataSource data, Terminal terminal) {
        SamplingOptions columns = sampling == null ? new SamplingOptions() : sampling;
        ReplicationOptions shape = replication == null ? new ReplicationOptions() : replication;
        if (sampling == null) {
            terminal.note("Warning: No strata, PSUs or replicate weights are given, so the rows are taken as drawn"
                    + " one by one.");
        }
        Replication plan = shape.replication(
                chosen == null ? usualMethod(columns, shape) : chosen, chosen != null, terminal.inputs());
        plan = Task.ifGiven(Task.ifGiven(plan, given.fay, Replication::withFay), given.center, Replication::withCenter);
        return terminal.take(plan.applyTo(terminal.take(columns.sampling(weight, shape.seed)
                .withMissingWeightsAsZero(given.missingAsZero)
                .withNegativeWeights(given.negativeWeights)
                .applyTo(data, terminal))));
    }

    private static Method usualMethod(SamplingOptions columns, ReplicationOptions shape) {
        if (columns.zones) {
            return Method.JK2;
        }
        return shape.wantsHalfSamples() || (columns.strata != null && columns.psu != null) ? Method.BRR : Method.JKN;
    }

    /** The options that apply to more than one kind of design. */
    static final class GeneralOptions {
        @Option(names = "--design", paramLabel = "FILE", description = "A design file, in place of the options below.")
        @Nullable
        Path file;

        @Option(names = "--weight", paramLabel = "COLUMN", description = "The full-sample weight.")
        @Nullable
        String weight;

        @Option(names = "--missing-weights-as-zero", description = "Count a blank weight or replicate weight as 0.")
        boolean missingAsZero;

        @Option(names = "--accept-negative-weights", description = "Take a negative full-sample weight as it is.")
        boolean negativeWeights;

        @Option(
                names = "--method",
                paramLabel = "METHOD",
                description = "brr, fay, jk1, jkn, jk2, random-groups, zones, bootstrap, sdr or linearisation."
                        + " Default for generated replicates: brr with strata and PSUs, or fay where brr"
                        + " would need negative weights; otherwise jkn.")
        @Nullable
        MethodChoice method;

        @Option(
                names = "--fay",
                paramLabel = "RHO",
                description = "Fay's coefficient. Default for generated replicates: " + Replication.DEFAULT_FAY + ".")
        @Nullable
        Double fay;

        @Option(
                names = "--center",
                paramLabel = "ON",
                description = "Centre on the full (default) estimate or the replicates' mean.")
        @Nullable
        Center center;

        @Option(
                names = "--df",
                paramLabel = "N",
                description = "The degrees of freedom. Default: PSUs - strata, or replicates - 1 if supplied.")
        @Nullable
        Double df;

        @Option(
                names = "--df-rule",
                paramLabel = "RULE",
                description = "design (default), or domain for a group's own PSUs - strata.")
        @Nullable
        DegreesRule dfRule;

        @Option(
                names = {"--also-linearized", "--also-linearised"},
                description = "Show the linearised standard error beside the replicated one.")
        boolean compared;
    }
}
