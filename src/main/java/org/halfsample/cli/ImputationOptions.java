package org.halfsample.cli;

import java.util.List;
import org.halfsample.replicate.Imputations;
import org.halfsample.table.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for plausible values and multiple imputations. */
final class ImputationOptions {
    @Option(
            names = "--plausible",
            split = ",",
            paramLabel = "PATTERN",
            description = "Columns of plausible values, such as PV#MATH. Analyse any one of them.")
    private @Nullable List<String> patterns;

    @Option(
            names = "--imputation",
            paramLabel = "COLUMN",
            description = "Or the column that numbers stacked imputations.")
    private @Nullable String column;

    @Option(names = "--first-sampling-variance", description = "Take the sampling variance from the first value alone.")
    private boolean firstOnly;

    boolean areStacked() {
        return column != null;
    }

    /** What a methods text says of the imputations, if there are any. */
    List<String> sentences() {
        return patterns == null && column == null
                ? List.of()
                : List.of((patterns == null ? "Imputations" : "Plausible values") + " were combined by Rubin's rules.");
    }

    Imputations imputations() {
        if ((patterns != null && column != null) || (firstOnly && patterns == null && column == null)) {
            throw new InputException("The imputations are not clear.", "Give either --plausible or --imputation.");
        }
        Imputations inColumns = patterns == null ? Imputations.NONE : Imputations.inColumns(patterns);
        return (column == null ? inColumns : Imputations.inRows(column)).withFirstSamplingVariance(firstOnly);
    }
}
