package org.halfsample.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.halfsample.compare.ContrastResults;
import org.halfsample.compare.Contrasts;
import org.halfsample.replicate.AnalysisResults;
import org.halfsample.table.Table;
import picocli.CommandLine.Option;

/** The options by which a command's estimates become contrasts. */
final class ContrastOptions {
    @Option(
            names = "--contrast",
            paramLabel = "'NAME = FORMULA'",
            description = "A function of the estimates, as in 'ratio = [sex=2] / [sex=1]'. Repeat it for more.")
    private List<String> contrasts = new ArrayList<>();

    @Option(
            names = "--joint",
            paramLabel = "NAME,...",
            description = "Test that these contrasts are all 0. Repeat it for more tests, or write all.")
    private List<String> joint = new ArrayList<>();

    /** Refuses what is not understood, before any row is read. */
    void check() {
        if (!contrasts.isEmpty() || !joint.isEmpty()) {
            contrasts();
        }
    }

    private Contrasts contrasts() {
        Contrasts all = Contrasts.of(contrasts);
        for (String names : joint.equals(List.of("all")) ? List.<String>of() : joint) {
            all = all.withJointTest(
                    Stream.of(names.split(",", -1)).map(String::strip).toList());
        }
        return all;
    }

    /** The contrasts of some estimates, or their joint tests. Without any, and unless they are due, the estimates. */
    Table table(AnalysisResults results, boolean due, AnalysisOptions analysis, Terminal terminal) {
        if (!due && contrasts.isEmpty() && joint.isEmpty()) {
            return results.estimates();
        }
        ContrastResults found =
                terminal.take(contrasts().withConfidence(analysis.confidence).applyTo(results));
        return joint.isEmpty() ? found.contrasts() : found.tests();
    }
}
