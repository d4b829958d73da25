package org.halfsample.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.halfsample.table.Table;

/** Times a table of 200 questions by 10 banner variables beside the overall shares of those questions. */
final class Banner {
    private static final int ROWS = 100_000;
    private static final int QUESTIONS = 200;
    private static final int BANNERS = 10;
    private static final int ANSWERS = 5;
    private static final double TARGET = 3;
    private static final String DESIGN = "--weight w --strata stratum --psu psu --fay 0.5";

    private Banner() {}

    static void report(Path folder) throws IOException, InterruptedException {
        Path file = Csv.write(rows(), folder.resolve("questions.csv"));
        List<String> overall = Command.halfsample("estimate", file, DESIGN + " --proportion " + names("q", QUESTIONS));
        // The first run may have to build.
        Command.run("", overall);
        Command shares = Command.median(5, overall);
        Report.header(
                "200 questions on 100,000 rows", "Overall shares", "By 10 banner variables", "Times as long (target)");
        for (String style : List.of("paper", "banner")) {
            String options = " --rows q* --columns " + names("b", BANNERS) + " --style " + style;
            Command table = Command.median(5, Command.halfsample("table", file, DESIGN + options));
            Peer.requireAgreement(style, table.number(0, "se"), shares.number(0, "se"), 1e-9);
            double ratio = table.seconds() / shares.seconds();
            Report.row(
                    "In the style of a " + style,
                    Report.time(shares.seconds()),
                    Report.time(table.seconds()),
                    Report.verdict(ratio, TARGET, ratio <= TARGET));
        }
    }

    private static String names(String prefix, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(k -> prefix + k).collect(Collectors.joining(","));
    }

    /** Each question has five answers, and the banner variables have two to six groups. */
    private static Table rows() {
        Random random = new Random(1984);
        int[] units = random.ints(ROWS, 0, 2 * Survey.STRATA).toArray();
        Table table = Table.empty()
                .with("stratum", IntStream.of(units).map(unit -> unit / 2).toArray())
                .with("psu", IntStream.of(units).map(unit -> unit % 2).toArray())
                .with("w", random.doubles(ROWS, 50, 150).toArray());
        for (int b = 1; b <= BANNERS; b++) {
            table = table.with("b" + b, random.ints(ROWS, 1, 3 + b % 5).toArray());
        }
        for (int q = 1; q <= QUESTIONS; q++) {
            table = table.with("q" + q, random.ints(ROWS, 1, ANSWERS + 1).toArray());
        }
        return table;
    }
}
