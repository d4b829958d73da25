package org.halfsample.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.halfsample.design.Distance;
import org.halfsample.table.InputException;
import org.halfsample.weighting.Adjustment;
import org.halfsample.weighting.Calibration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code calibrate}. */
@Command(
        description = "Post-stratify, rake or calibrate the weights to known totals.",
        footer = {
            "",
            "Rows of the control file that fill the same columns form one margin:",
            "  sex,region,of,total",
            "  1,,,490000",
            "  2,,,510000",
            "  ,north,,300000",
            "  ,south,,700000",
            "  ,,age,41000000"
        })
final class CalibrateCommand extends AdjustmentTask {
    @Option(
            names = "--controls",
            required = true,
            paramLabel = "FILE",
            description = "The control totals, as CSV or xlsx.")
    private Path controls;

    @Option(
            names = "--distance",
            paramLabel = "DISTANCE",
            description = "raking (default); linear, with or without --bounds; or logit with --bounds.")
    private @Nullable Distance distance;

    @Option(
            names = "--bounds",
            split = ",",
            paramLabel = "FACTOR",
            description = "The smallest and the largest factor, such as 0.5,2.")
    private @Nullable List<Double> bounds;

    @Option(names = "--shares", description = "The counts are shares that sum to 1 or 100.")
    private boolean shares;

    @Option(names = "--rescale", description = "Scale margins whose sums disagree to the first one's sum.")
    private boolean rescale;

    @Option(names = "--negative-weights", description = "Accept weights that the linear distance makes negative.")
    private boolean negativeWeights;

    @Option(
            names = "--max-iterations",
            paramLabel = "N",
            description = "Default: " + Calibration.DEFAULT_MAX_ITERATIONS + ".")
    private @Nullable Integer maxIterations;

    @Option(
            names = "--tolerance",
            paramLabel = "SHARE",
            description = "The largest relative miss of a total. Default: " + Calibration.DEFAULT_TOLERANCE + ".")
    private @Nullable Double tolerance;

    @Option(
            names = "--household",
            split = ",",
            paramLabel = "COLUMN",
            description = "Give one weight to all rows that agree in these columns.")
    private List<String> household = new ArrayList<>();

    @Mixin
    LimitOptions limits;

    @Mixin
    MergingOptions merging;

    @Mixin
    ControlErrorOptions errors;

    CalibrateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Adjustment adjustment(boolean everyReplicate) {
        Calibration calibration = Calibration.to(errors.read(terminal.inputs().table(controls)))
                .withHousehold(household)
                .withLimits(limits.lower(), limits.upper())
                .withMerging(merging.rule())
                .withShares(shares)
                .withRescaling(rescale)
                .withNegativeWeights(negativeWeights)
                .withEveryReplicate(everyReplicate);
        if (bounds != null) {
            if (bounds.size() != 2) {
                throw new InputException(
                        "--bounds takes two numbers.", "Give the smallest and the largest factor, such as 0.5,2.");
            }
            calibration = calibration.withDistance(Distance.LOGIT).withBounds(bounds.get(0), bounds.get(1));
        }
        calibration = ifGiven(calibration, distance, Calibration::withDistance);
        calibration = ifGiven(calibration, maxIterations, Calibration::withMaxIterations);
        return ifGiven(calibration, tolerance, Calibration::withTolerance);
    }
}
