package org.halfsample.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;
import org.halfsample.table.Schema;

/**
 * A table of estimates as an analysis put it out.
 *
 * @param keys its columns before 'estimate'
 * @param estimates each row's figures, without series
 */
record EstimateTable(Keys keys, List<Estimate> estimates) {
    static List<String> keyColumns(Schema table) {
        if (!table.names().containsAll(List.of("estimate", "se", "df"))) {
            throw new InputException(
                    "The table of estimates lacks one of the columns 'estimate', 'se' and 'df'.",
                    "Use the first table of an analysis, with all its columns.");
        }
        return table.names().subList(0, table.indexOf("estimate"));
    }

    static EstimateTable read(DataSource table) {
        Keys keys = Keys.read(table, keyColumns(table.schema()));
        Scan scan = new Scan(table);
        NumberColumn values = scan.numbers("estimate");
        NumberColumn errors = scan.numbers("se");
        NumberColumn degrees = scan.numbers("df");
        List<Estimate> estimates = new ArrayList<>();
        scan.run(
                Execution.DEFAULT,
                "The table of estimates",
                rows -> IntStream.range(0, rows)
                        .forEach(i -> estimates.add(new Estimate(
                                List.of(), values.values()[i], errors.values()[i], degrees.values()[i], 0))));
        return new EstimateTable(keys, estimates);
    }

    /** A row's estimate with its series, which must give the same figures. */
    Estimate confirm(int row, List<Series> series, Variance variance, String source, String remedy) {
        Estimate own = estimates.get(row);
        Estimate found = variance.estimate(series);
        if (differ(own.value(), found.value()) || differ(own.se(), found.se())) {
            throw new InputException(
                    "The " + source + " do not belong to the table of estimates: they give " + name(row) + " as "
                            + shown(found) + ", and the table as " + shown(own) + ".",
                    remedy);
        }
        return new Estimate(series, own.value(), own.se(), own.df(), found.failed());
    }

    String name(int row) {
        return "("
                + keys.name(
                        row,
                        IntStream.range(0, keys.columns().size())
                                .filter(column ->
                                        !keys.rows().get(row).get(column).isMissing())
                                .boxed()
                                .toList())
                + ")";
    }

    private static String shown(Estimate estimate) {
        return Phrases.number(estimate.value()) + " with the standard error " + Phrases.number(estimate.se());
    }

    /** A figure that the table withholds stays withheld, whatever the series give. */
    private static boolean differ(double table, double found) {
        return !Double.isNaN(table) && !(Math.abs(table - found) <= 1e-6 * Math.abs(table));
    }
}
