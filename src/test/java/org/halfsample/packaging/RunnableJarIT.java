package org.halfsample.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunnableJarIT {
    @Test
    void holdsTheEngineAndTheCommandLineButNotTheNodes() throws IOException {
        List<String> expected = new ArrayList<>(Contents.namesBelow(Build.CLASSES, "org/halfsample"));
        expected.removeIf(name -> name.startsWith("org/halfsample/knime/"));

        assertThat(Contents.ofArchive(Build.RUNNABLE_JAR).keySet())
                .filteredOn(name -> name.startsWith("org/halfsample/"))
                .contains("org/halfsample/cli/Main.class")
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void holdsNothingOfKnimeOrTheTests() throws IOException {
        assertThat(Contents.ofArchive(Build.RUNNABLE_JAR).keySet())
                .noneMatch(name -> name.matches("plugin\\.xml|(icons|org/(knime|eclipse|junit|openjdk))/.*"));
    }

    /** Going through a design file and a t interval uses every library in the jar. */
    @Test
    void estimatesOutsideTheCheckout(@TempDir Path folder) throws IOException, InterruptedException {
        Files.copy(Build.RUNNABLE_JAR, folder.resolve("copy.jar"));
        Files.writeString(folder.resolve("data.csv"), "h,i,w,y\n1,1,1,10\n1,2,2,20\n2,1,3,20\n2,2,4,25\n");

        run(folder, "design data.csv --strata h --psu i --weight w --method brr -o design.json");
        List<String> lines = run(folder, "estimate data.csv --design design.json --total y --format csv");

        // The PSU totals are 10, 40 and 60, 100, so the variance is 30^2 + 40^2.
        assertThat(lines).hasSize(2);
        assertThat(cell(lines, "estimate")).isCloseTo(210, withinPercentage(1e-10));
        assertThat(cell(lines, "se")).isCloseTo(50, withinPercentage(1e-10));
    }

    private static List<String> run(Path folder, String arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Run.JAVA, "-jar", "copy.jar"));
        command.addAll(List.of(arguments.split(" ")));
        Run run = Run.of(new ProcessBuilder(command).directory(folder.toFile()));
        assertThat(run.status()).as("%s", run).isZero();
        return run.out().lines().toList();
    }

    private static double cell(List<String> lines, String column) {
        int index = List.of(lines.get(0).split(",")).indexOf(column);
        return Double.parseDouble(lines.get(1).split(",")[index]);
    }
}
