package org.halfsample.cli;

import java.nio.file.Path;
import org.halfsample.design.Complements;
import org.halfsample.design.Method;
import org.halfsample.design.Replication;
import org.halfsample.matrix.Draws;
import org.halfsample.matrix.HalfSampleMatrix;
import org.halfsample.matrix.MatrixPlan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that shape generated replicates. */
final class ReplicationOptions {
    @Option(names = "--matrix", paramLabel = "FILE", description = "A half-sample matrix of your own, as CSV or xlsx.")
    private @Nullable Path matrix;

    @Option(names = "--unbalanced", description = "Accept that matrix although it is not balanced.")
    private boolean unbalanced;

    @Option(names = "--plan", paramLabel = "PLAN", description = MatrixCommand.PLANS)
    private MatrixPlan.@Nullable Kind plan;

    @Option(names = "--constant-column", description = "Use the matrix's constant column if that saves replicates.")
    private boolean constantColumn;

    @Option(
            names = "--replicates",
            paramLabel = "N",
            description = "How many, for a plan, bootstrap (" + Replication.DEFAULT_BOOTSTRAP + "), sdr ("
                    + Replication.DEFAULT_SDR + ") or random-groups.")
    private @Nullable Integer replicates;

    @Option(
            names = "--complements",
            paramLabel = "FORMULA",
            description = "Add the complementary half-samples: half, complement, average or difference.")
    private Complements complements = Replication.DEFAULT_COMPLEMENTS;

    @Option(names = "--both-directions", description = "Give jk2 two replicates for each stratum.")
    private boolean bothDirections;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed of anything random. Default: " + Draws.DEFAULT_SEED + ".")
    @Nullable
    Long seed;

    boolean wantsHalfSamples() {
        return matrix != null || plan != null || constantColumn || complements != Complements.NONE;
    }

    Replication replication(Method method, boolean named, InputFiles inputs) {
        Replication replication = (method == Method.BRR && !named ? Replication.halfSamples() : Replication.of(method))
                .withFallback(!named && !wantsHalfSamples() && replicates == null && !bothDirections)
                .withUnbalancedMatrix(unbalanced)
                .withComplements(complements)
                .withBothDirections(bothDirections);
        if (matrix != null) {
            replication = replication.withMatrix(HalfSampleMatrix.read(inputs.tableAsSpelt(matrix)));
        }
        if (plan != null || constantColumn || (replicates != null && method.isHalfSample())) {
            replication = replication.withPlan(MatrixCommand.plan(plan, replicates, constantColumn, seed));
        } else {
            replication = Task.ifGiven(replication, replicates, Replication::withReplicates);
        }
        return Task.ifGiven(replication, seed, Replication::withSeed);
    }
}
