package org.halfsample.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;

/** Times the command line on a file like BRFSS, in which each row is a PSU, beside R's own linearisation. */
final class Linearised {
    private static final int ROWS = 430_000;
    private static final int STRATA = 2000;
    private static final int DOMAINS = 7000;
    private static final double TARGET = 10;

    private Linearised() {}

    /** No method is named, so each run first finds that the default replicates would be too many. */
    private enum Task {
        DOMAINS("Means in 7,000 domains (R: 700 of them)", "estimate", "--mean y --by domain", 0, "se"),
        QUARTILES("Quartiles in 50 states", "estimate", "--quantile y --by state", 0, "se"),
        LOGISTIC(
                "Logistic model, 9 coefficients",
                "regress",
                "--family logistic --y ill --x x,y,sex,age --categorical age",
                1,
                "se"),
        CROSSTAB(
                "A table of 6 by 5, with its tests",
                "crosstab",
                "--rows age --columns health --table tests",
                0,
                "statistic");

        final String title;
        final String command;
        final String options;
        final int row;
        final String column;

        Task(String title, String command, String options, int row, String column) {
            this.title = title;
            this.command = command;
            this.options = options;
            this.row = row;
            this.column = column;
        }
    }

    static void report(Path folder) throws IOException, InterruptedException {
        Path file = Csv.write(rows(), folder.resolve("unclustered.csv"));
        Report.header(
                "430,000 PSUs in 2,000 strata, whole process",
                "R with fread",
                "Halfsample in 1 GB",
                "Times faster (target)");
        for (Task task : Task.values()) {
            List<String> words = Command.halfsample(task.command, file, "--weight w --strata stratum " + task.options);
            List<Command> runs = new ArrayList<>();
            while (runs.size() < 3) {
                runs.add(Command.run("-Xmx1g", words));
            }
            runs.sort(Comparator.comparingDouble(Command::seconds));
            Command ours = runs.get(1);
            Command theirs =
                    Command.run("", List.of("Rscript", "src/bench/r/linearised.R", file.toString(), task.name()));
            Peer.requireAgreement(
                    task.title,
                    ours.number(task.row, task.column),
                    Double.parseDouble(theirs.lines().get(0)),
                    1e-8);
            double ratio = theirs.seconds() / ours.seconds();
            Report.row(
                    task.title,
                    Report.time(theirs.seconds()),
                    Report.time(ours.seconds()),
                    Report.verdict(ratio, TARGET, ratio >= TARGET));
        }
    }

    private static Table rows() {
        Random random = new Random(1984);
        Table.Builder table = Table.builder(Schema.of(Column.all(
                ColumnType.DOUBLE, "stratum", "state", "domain", "w", "sex", "age", "health", "x", "y", "ill")));
        for (int row = 0; row < ROWS; row++) {
            int stratum = (int) ((long) row * STRATA / ROWS);
            int state = stratum / 40;
            double x = random.nextGaussian();
            table.add(
                    stratum + 1,
                    state + 1,
                    state * (DOMAINS / 50) + random.nextInt(DOMAINS / 50) + 1,
                    Math.rint(50_000 * Math.exp(random.nextGaussian())) / 100,
                    random.nextInt(2),
                    random.nextInt(6),
                    random.nextInt(5),
                    Math.rint(1000 * x) / 1000,
                    Math.rint(2700 + 200 * x + 500 * random.nextGaussian()) / 100,
                    random.nextDouble() < 1 / (1 + Math.exp(1.5 - x / 2)) ? 1 : 0);
        }
        return table.build();
    }
}
