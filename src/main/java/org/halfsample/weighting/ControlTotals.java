package org.halfsample.weighting;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.halfsample.design.step.Classes;
import org.halfsample.design.step.Margin;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.LabelColumn;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;
import org.halfsample.table.Schema;
import org.halfsample.weighting.solver.ErrorVectors;
import org.jspecify.annotations.Nullable;

/**
 * Known population totals. They come as one table: classification columns, 'total', and optionally 'of', which names a
 * numeric column whose total is meant instead of a count. Rows that fill the same columns form one margin.
 */
public final class ControlTotals {
    private static final int MOST = 100_000;

    private final List<ControlMargin> margins;
    private final ErrorVectors errors;

    private ControlTotals(List<ControlMargin> margins, ErrorVectors errors) {
        this.errors = errors;
        this.margins = margins;
    }

    /**
     * The classification columns of a table of control totals, which must have the column 'total'.
     *
     * @param controls the columns of the control totals
     * @return all but 'total' and 'of'
     * @throws InputException if there is no numeric column 'total'
     */
    public static List<String> classificationColumns(Schema controls) {
        String total = own(controls, "total")
                .orElseThrow(() -> new InputException(
                        "The control totals have no column 'total'; their columns are " + Phrases.list(controls.names())
                                + ".",
                        "Name the column of counts or shares 'total'."));
        controls.requireNumbers(total);
        String of = own(controls, "of").orElse(total);
        return controls.names().stream()
                .filter(name -> !name.equals(total) && !name.equals(of))
                .toList();
    }

    private static Optional<String> own(Schema controls, String name) {
        return controls.has(name)
                ? Optional.of(name)
                : controls.names().stream().filter(name::equalsIgnoreCase).findFirst();
    }

    /**
     * Reads a table of control totals.
     *
     * @param table a row for each total
     * @return the totals, by margin
     * @throws InputException if a total is missing or repeated, a count is negative, or the table is empty or too long
     */
    public static ControlTotals read(DataSource table) {
        return scan(table, null);
    }

    /**
     * Reads a table of control totals that are estimates.
     *
     * @param table a row for each total
     * @param errors which of its columns describe their errors
     * @return the totals, by margin
     * @throws InputException as for {@link #read(DataSource)}, or if the errors are absent, missing or impossible
     */
    public static ControlTotals read(DataSource table, ControlErrors errors) {
        return scan(table, errors);
    }

    private static ControlTotals scan(DataSource table, @Nullable ControlErrors errors) {
        List<String> further = errors == null ? List.of() : errors.columns(table.schema());
        List<String> columns = classificationColumns(table.schema()).stream()
                .filter(name -> !further.contains(name))
                .toList();
        Scan scan = new Scan(table);
        List<NumberColumn> described = further.stream().map(scan::numbers).toList();
        List<double[]> figures = new ArrayList<>();
        NumberColumn totals = scan.numbers(own(table.schema(), "total").orElseThrow());
        Optional<LabelColumn> of = own(table.schema(), "of").map(scan::labels);
        List<LabelColumn> labels =
                columns.stream().map(scan::labelsInAnySpelling).toList();
        Map<Kind, Map<List<Label>, Total>> margins = new LinkedHashMap<>();
        scan.run(Execution.DEFAULT, "The table of control totals", rows -> {
            if (scan.position(rows) > MOST) {
                throw new InputException(
                        "There are more than " + Phrases.whole(MOST) + " control totals.",
                        "Check that this is not the data.");
            }
            for (int i = 0; i < rows; i++) {
                int row = i;
                List<LabelColumn> filled = labels.stream()
                        .filter(column -> !column.at(row).isMissing())
                        .toList();
                Kind kind = new Kind(
                        filled.stream().map(column -> column.column().name()).toList(),
                        of.map(column -> column.at(row).text()).orElse(""));
                List<Label> level =
                        filled.stream().map(column -> column.at(row)).toList();
                add(
                        margins.computeIfAbsent(kind, key -> new TreeMap<>(Label.LIST_ORDER)),
                        kind,
                        level,
                        new Total(totals.values()[i], figures.size()),
                        () -> scan.where(row));
                figures.add(figures(totals, described, i, scan));
            }
        });
        return new ControlTotals(
                margins.entrySet().stream()
                        .map(entry -> new ControlMargin(
                                new Margin(
                                        new Classes(
                                                entry.getKey().columns(),
                                                List.copyOf(entry.getValue().keySet())),
                                        entry.getKey().of().isEmpty()
                                                ? null
                                                : entry.getKey().of()),
                                entry.getValue().values().stream()
                                        .map(Total::value)
                                        .toList(),
                                entry.getValue().values().stream()
                                        .map(Total::row)
                                        .toList()))
                        .toList(),
                errors == null ? ErrorVectors.NONE : errors.vectors(figures));
    }

    /** A row's total, and then what describes its error. */
    private static double[] figures(NumberColumn totals, List<NumberColumn> described, int i, Scan scan) {
        for (NumberColumn column : described) {
            ControlErrors.requireFew(scan.position(i) + 1);
            if (Double.isNaN(column.values()[i])) {
                throw new InputException(
                        "Column '" + column.name() + "' of the control totals is missing in " + scan.where(i) + ".",
                        "For a total that is known exactly, give 0 as its error or repeat it in its replicates.");
            }
        }
        return Stream.concat(Stream.of(totals), described.stream())
                .mapToDouble(column -> column.values()[i])
                .toArray();
    }

    private static void add(
            Map<List<Label>, Total> margin, Kind kind, List<Label> level, Total entry, Supplier<String> where) {
        double total = entry.value();
        String name = level.isEmpty() ? "all rows" : Phrases.classOf(kind.columns(), level);
        if (Double.isNaN(total) || (total < 0 && kind.of().isEmpty())) {
            throw new InputException(
                    "The control total for " + name + " is " + (total < 0 ? "negative" : "missing") + ", in "
                            + where.get() + ".",
                    "Give the population's figure.");
        }
        if (margin.put(level, entry) != null) {
            throw new InputException(
                    "There is a second control total for " + name + ", in " + where.get() + ".",
                    "Keep one of the two, or add them up.");
        }
    }

    List<ControlMargin> margins() {
        return margins;
    }

    /** The totals' errors, by row of the table. */
    ErrorVectors errors() {
        return errors;
    }

    private record Total(double value, int row) {}

    /** The columns that a row fills, and the column that it totals or "". */
    private record Kind(List<String> columns, String of) {}
}
