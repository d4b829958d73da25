package org.halfsample.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.halfsample.table.Table;

/** Compares our reader of CSV with FastCSV. The two take turns, each in new JVMs, and must give the same sum. */
final class CsvReading {
    private static final int JVMS = 5;
    private static final int SUM_LINE = 4;

    private CsvReading() {}

    static void report(Path folder) throws IOException, InterruptedException {
        Table rows = Survey.rows(InMemory.ROWS, Survey.STRATA, 50);
        Path narrow = Csv.write(rows, folder.resolve("narrow.csv"));
        Path wide = Csv.write(Survey.withWeights(rows), folder.resolve("wide.csv"));
        Report.header(
                "Columns read",
                "Pass",
                "CPU: FastCSV",
                "CPU: ours",
                "Times faster",
                "Clock: FastCSV",
                "Clock: ours",
                "Times faster");
        compare(narrow, 12, "numbers");
        compare(wide, 92, "numbers");
        compare(wide, 4, "numbers");
        compare(narrow, 12, "text");
    }

    private static void compare(Path file, int columns, String kind) throws IOException, InterruptedException {
        List<List<String>> theirs = new ArrayList<>();
        List<List<String>> ours = new ArrayList<>();
        for (int jvm = 0; jvm < JVMS; jvm++) {
            theirs.add(run("fastcsv", file, columns, kind));
            ours.add(run("halfsample", file, columns, kind));
        }
        if (!ours.get(0).get(SUM_LINE).equals(theirs.get(0).get(SUM_LINE))) {
            throw new IllegalStateException("The readers disagree on " + file + ".");
        }
        String job = columns + " columns as " + kind + ", " + (Files.size(file) >> 20) + " MB";
        for (int pass = 0; pass < 2; pass++) {
            List<String> cells = new ArrayList<>(pass == 0 ? List.of(job, "first") : List.of("", "warm"));
            for (int line : List.of(2 * pass + 1, 2 * pass)) {
                cells.add(Report.time(median(theirs, line)));
                cells.add(Report.time(median(ours, line)));
                cells.add(Report.figure(median(theirs, line) / median(ours, line)));
            }
            Report.row(cells.toArray(String[]::new));
        }
    }

    private static List<String> run(String reader, Path file, int columns, String kind)
            throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Command.run(
                        "",
                        List.of(
                                java,
                                "-cp",
                                System.getProperty("java.class.path"),
                                CsvPasses.class.getName(),
                                reader,
                                file.toString(),
                                Integer.toString(columns),
                                kind))
                .lines();
    }

    private static double median(List<List<String>> runs, int line) {
        return runs.stream()
                .mapToDouble(lines -> Double.parseDouble(lines.get(line)))
                .sorted()
                .toArray()[runs.size() / 2];
    }
}
