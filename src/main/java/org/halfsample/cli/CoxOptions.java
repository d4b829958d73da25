package org.halfsample.cli;

import java.util.ArrayList;
import java.util.List;
import org.halfsample.model.Regression;
import org.halfsample.model.Ties;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code regress} that only a Cox model has. */
final class CoxOptions {
    @Option(
            names = "--time",
            paramLabel = "COLUMN",
            description = "For a Cox model, when follow-up ends. --y says whether it ends in the event.")
    private @Nullable String time;

    @Option(names = "--entry", paramLabel = "COLUMN", description = "For a Cox model, when follow-up begins.")
    private @Nullable String entry;

    @Option(
            names = "--hazard-strata",
            split = ",",
            paramLabel = "COLUMN",
            description = "Each combination of these has a baseline hazard of its own.")
    private List<String> strata = new ArrayList<>();

    @Option(names = "--ties", paramLabel = "RULE", description = "For tied events: breslow (default) or efron.")
    private Ties ties = Ties.BRESLOW;

    Regression applyTo(Regression plain) {
        Regression regression = plain.withHazardStrata(strata).withTies(ties);
        regression = time == null ? regression : regression.withTime(time);
        return entry == null ? regression : regression.withEntry(entry);
    }
}
