package org.halfsample.knime;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * Prints the timings of the recipes in test-workflows/benchmarks. It borrows the tests' way into KNIME, but judges no
 * time, and its name keeps it out of the build: run it with {@code -Dit.test=KnimeBenchmark}.
 */
@NeedsKnime
class KnimeBenchmark {
    @Test
    void printTimings() throws IOException, InterruptedException {
        List<String> lines = new ArrayList<>(List.of(
                "| Recipe | Node | First run, ms | Longest wait for a cancel, ms | Columns | Bare read, ms | Node, ms"
                        + " | Ratio |",
                "|---|---|---|---|---|---|---|---|"));
        for (String name : KnimeRun.recipesIn(KnimeRun.BENCHMARKS)) {
            JsonNode nodes = KnimeRun.benchmark(name).workflow(name);
            for (Map.Entry<String, JsonNode> node : nodes.properties()) {
                lines.add("| " + name + " | " + node.getKey() + " | " + figures(node.getValue()));
            }
        }
        Files.write(KnimeRun.FOLDER.resolve("benchmark.md"), lines);
        lines.forEach(System.out::println);
    }

    private static String figures(JsonNode node) {
        String first = String.format(
                Locale.ROOT,
                "%.0f | %.0f |",
                node.get("firstMillis").asDouble(),
                node.get("deafMillis").asDouble());
        if (!node.has("columns")) {
            return first + " | | | |";
        }
        double read = node.get("readMillis").asDouble();
        double own = node.get("nodeMillis").asDouble();
        return String.format(
                Locale.ROOT,
                "%s %d | %.0f | %.0f | %.2f |",
                first,
                node.get("columns").asInt(),
                read,
                own,
                own / read);
    }
}
