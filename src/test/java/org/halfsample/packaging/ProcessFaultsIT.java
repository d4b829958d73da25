package org.halfsample.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real launcher under what only a process meets: full disks, closed pipes, signals, small heaps and locales. */
@EnabledOnOs(OS.LINUX)
class ProcessFaultsIT {
    private static final String DESIGN = " --weight w --strata h --psu i";
    private static final String MANY_WEIGHTS = " --method bootstrap --replicates 1000";

    private final Path folder;

    ProcessFaultsIT(@TempDir Path folder) throws IOException {
        this.folder = folder;
        Files.writeString(folder.resolve("data"), "h,i,w,y\n" + "1,1,1.1,1\n1,2,2.3,2\n".repeat(10_000));
        Files.writeString(folder.resolve("out"), "earlier");
        Files.createDirectory(folder.resolve("tmp"));
    }

    /** Runs a script in which $H is the launcher. */
    private Run shell(String script) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder("bash", "-o", "pipefail", "-c", script).directory(folder.toFile());
        command.environment().put("H", Build.CHECKOUT.resolve("bin/halfsample").toString());
        command.environment().put("JAVA_OPTS", "-Djava.io.tmpdir=tmp");
        return Run.of(command);
    }

    private void assertNothingChanged(Run run, int status, String phrase) {
        assertThat(run.status()).as("%s", run).isEqualTo(status);
        assertThat(run.err()).contains(phrase).doesNotContain("\tat ");
        assertThat(folder.resolve("out")).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("data", "out", "tmp");
        assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }

    /** A limit on the size of files makes a write fail part of the way, as a full disk does. */
    @Test
    void aFullDiskLeavesEarlierFilesIntact() throws IOException, InterruptedException {
        String full = "\"$H\" --version; ulimit -f 64; ";
        assertNothingChanged(shell(full + "\"$H\" weights data -o out" + DESIGN), 1, "out cannot be written");
        assertNothingChanged(shell(full + "gzip <data | \"$H\" design - -o out" + DESIGN), 1, "working copy");
        assertNothingChanged(shell("\"$H\" design data -o out >/dev/full" + DESIGN), 1, "were not saved");
    }

    @Test
    void aClosedPipeEndsTheCommandQuietly() throws IOException, InterruptedException {
        Run run = shell("cat data | \"$H\" weights - --write-coefficients out" + DESIGN + " | head -1");
        assertNothingChanged(run, 141, "");
        assertThat(run.err()).doesNotContain("Error");
        assertThat(run.out()).startsWith("h,i,w,y,final_weight");
    }

    /** The signal comes once the draft has content. Only a kill that cannot be caught leaves that draft behind. */
    @ParameterizedTest
    @CsvSource({"TERM,143,", "KILL,137,rm .halfsample-*.part tmp/*"})
    void aKillLeavesEarlierFilesIntact(String signal, int status, String tidy)
            throws IOException, InterruptedException {
        Run run = shell("\"$H\" weights - -o out <data" + DESIGN + MANY_WEIGHTS
                + """
                 &
                until [ -s .halfsample-*.part ] || ! kill -0 $!; do sleep 0.01; done
                kill -%s $!
                wait $!
                status=$?
                %s
                exit $status
                """.formatted(signal, tidy == null ? "" : tidy));
        assertNothingChanged(run, status, "");
    }

    @Test
    void theShellsOwnFilesAreNotReplaced() throws IOException, InterruptedException {
        assertNothingChanged(shell("\"$H\" weights - -o data <data" + DESIGN), 1, "is also an input");
        shell("\"$H\" matrix --strata 3 -o /dev/stdout >>out");
        assertThat(folder.resolve("out")).content().startsWith("earlier1,2,3\n");
    }

    @Test
    void totalsOverAMillionRowsWith80WeightsFitIn128Megabytes() throws IOException, InterruptedException {
        try (Writer out = Files.newBufferedWriter(folder.resolve("data"))) {
            out.write(
                    IntStream.rangeClosed(1, 80).mapToObj(r -> ",r" + r).collect(Collectors.joining("", "w,y", "\n")));
            String rows = "2,1" + ",3,1".repeat(40) + "\n2,4" + ",1,3".repeat(40) + "\n";
            for (int pair = 0; pair < 500_000; pair++) {
                out.write(rows);
            }
        }
        Run run = shell("JAVA_OPTS=-Xmx128m \"$H\" estimate data --weight w --replicate-weights r --fay 0.5"
                + " --total y --format csv");
        // Each replicate misses the total by 3 for each pair of rows, and Fay's 0.5 doubles that.
        assertThat(run.out()).as("%s", run).contains("y,total,,5000000,3000000");
    }

    @Test
    void aMillionRowsThatAreTheirOwnPsusAreRefusedWithTheMemoryThatTheyNeed() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("data"), "w,y\n" + "2,1\n".repeat(1_000_000));
        Run run = shell("JAVA_OPTS=-Xmx96m \"$H\" estimate data --weight w --total y");
        assertThat(run.status()).as("%s", run).isEqualTo(1);
        assertThat(run.toString()).contains("each of 1,000,000 rows is its own PSU needs about 121 MB");
    }

    @Test
    void aHeapThatIsTooSmallIsNamed() throws IOException, InterruptedException {
        assertNothingChanged(shell("JAVA_OPTS=-Xmx16m \"$H\" weights data -o out" + DESIGN + MANY_WEIGHTS), 1, "-Xmx");
    }

    @Test
    void namesBeyondAsciiWorkInAnyLocale() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("data"), "h,i,w,gr\u00f6\u00dfe\n1,1,1,1.5\n1,2,1,2\n");
        Run run = shell("LC_ALL=C JAVA_OPTS=-Duser.language=de \"$H\" estimate data --total $'gr\\303\\266\\303\\237e'"
                + DESIGN);
        assertThat(run.out()).as("%s", run).containsPattern("gr\u00f6\u00dfe +total +3\\.5 +0\\.5");
    }

    /** The data arrive late, so the work counts as long however fast the machine is. */
    @Test
    void longWorkShowsProgressOnlyOnATerminal() throws IOException, InterruptedException {
        String slow =
                "mkfifo pipe; (sleep 1.1; cat data) >pipe & \"$H\" estimate pipe --count >out" + DESIGN + "; rm pipe";
        assertThat(shell(slow).err()).doesNotContain("%");
        assertThat(shell("script -qec '" + slow + "' /dev/null").out()).containsPattern("\r\\d+%");
    }
}
