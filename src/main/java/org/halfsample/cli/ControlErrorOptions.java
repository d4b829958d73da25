package org.halfsample.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.weighting.ControlErrors;
import org.halfsample.weighting.ControlTotals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The columns of the control totals that describe their own errors. */
final class ControlErrorOptions {
    @Option(
            names = "--control-replicates",
            paramLabel = "PREFIX",
            description = "The totals are estimates, and these numbered columns hold their replicates.")
    private @Nullable String replicates;

    @Option(
            names = "--control-scale",
            split = ",",
            paramLabel = "X",
            description = "The variance coefficient of those replicates, or one for each.")
    private List<Double> coefficients = new ArrayList<>();

    @Option(
            names = "--control-covariances",
            paramLabel = "PREFIX",
            description = "Or these numbered columns, one for each total, hold their covariances.")
    private @Nullable String covariances;

    @Option(
            names = "--control-se",
            paramLabel = "NAME",
            description = "Or this column holds their standard errors, if they are uncorrelated.")
    private @Nullable String standardErrors;

    ControlTotals read(DataSource table) {
        List<ControlErrors> given = Stream.of(
                        Optional.ofNullable(replicates).map(prefix -> ControlErrors.ofReplicates(prefix, coefficients)),
                        Optional.ofNullable(covariances).map(ControlErrors::ofCovariances),
                        Optional.ofNullable(standardErrors).map(ControlErrors::ofStandardErrors))
                .flatMap(Optional::stream)
                .toList();
        if (given.size() > 1) {
            throw new InputException(
                    "The errors of the control totals are given in more than one way.",
                    "Keep one of --control-replicates, --control-covariances and --control-se.");
        }
        return given.isEmpty() ? ControlTotals.read(table) : ControlTotals.read(table, given.get(0));
    }
}
