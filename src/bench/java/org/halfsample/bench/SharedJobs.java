package org.halfsample.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.halfsample.table.Table;

/** Times a job of twelve tables on the command line, beside a job of one and beside that table's own command. */
final class SharedJobs {
    private static final int TABLES = 12;
    private static final int RUNS = 5;
    private static final double TARGET = 2;
    private static final List<String> BANNERS = List.of("sex", "region", "domain");
    private static final List<String> ROWS = List.of("rows: event", "numeric: y", "numeric: x1", "numeric: x2");

    private SharedJobs() {}

    static void report(Path folder) throws IOException, InterruptedException {
        Report.header("Twelve tables in a job", "Time", "A job of one", "One command", "Times the quicker (target)");
        compare(
                "1,000,000 rows with strata and PSUs",
                Csv.write(Survey.rows(1_000_000, Survey.STRATA, 10), folder.resolve("job-narrow.csv")),
                "--weight w --strata stratum --psu psu --fay 0.5");
        Table rows = Survey.rows(InMemory.ROWS, Survey.STRATA, 10);
        compare(
                "200,000 rows with 80 supplied weights",
                Csv.write(Survey.withWeights(rows), folder.resolve("job-wide.csv")),
                WholeProcess.SUPPLIED);
    }

    private static void compare(String title, Path data, String design) throws IOException, InterruptedException {
        double command = Command.median(RUNS, Command.halfsample("table", data, design + " --rows event --columns sex"))
                .seconds();
        double one = seconds(data, design, 1);
        double all = seconds(data, design, TABLES);
        double ratio = all / Math.min(one, command);
        Report.row(
                title,
                Report.time(all),
                Report.time(one),
                Report.time(command),
                Report.verdict(ratio, TARGET, ratio <= TARGET));
    }

    private static double seconds(Path data, String design, int tables) throws IOException, InterruptedException {
        String steps = IntStream.range(0, tables)
                .mapToObj(table -> "  - {command: table, " + ROWS.get(table % ROWS.size()) + ", columns: "
                        + BANNERS.get(table / ROWS.size()) + "}\n")
                .collect(Collectors.joining());
        Path job = Files.writeString(
                data.resolveSibling("job.yaml"),
                "data: " + data.getFileName() + "\n" + design.replaceAll("--(\\S+) (\\S+) ?", "$1: $2\n") + "steps:\n"
                        + steps);
        String report = data.resolveSibling("job.html").toString();
        return Command.median(RUNS, List.of("bin/halfsample", "run", job.toString(), "-o", report))
                .seconds();
    }
}
