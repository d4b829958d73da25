package org.halfsample.table.view;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.halfsample.file.csv.CsvFile;
import org.halfsample.table.Cells;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.LabelColumn;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.RowCursor;
import org.halfsample.table.Scan;

/** The ways in which a view is read. */
final class Read {
    private Read() {}

    /** A text file whose lines end in semicolons. */
    static DataSource csv(Path folder, String name, String lines) {
        try {
            return new CsvFile(
                    Files.writeString(folder.resolve(name), lines.replace(';', '\n')), name, null, note -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Double> numbers(DataSource data, String name) {
        Scan scan = new Scan(data);
        NumberColumn column = scan.numbers(name);
        List<Double> values = new ArrayList<>();
        scan.run(Execution.DEFAULT, rows -> IntStream.range(0, rows).forEach(i -> values.add(column.values()[i])));
        return values;
    }

    /** The categories as results show them, with - for a missing one. */
    static List<String> labels(DataSource data, String name) {
        Scan scan = new Scan(data);
        LabelColumn column = scan.labels(name);
        List<String> values = new ArrayList<>();
        scan.run(
                Execution.DEFAULT,
                rows -> IntStream.range(0, rows)
                        .mapToObj(column::at)
                        .forEach(label -> values.add(label.isMissing() ? "-" : label.shown())));
        return values;
    }

    /** The same from a plain cursor, as a copy of the table has them. */
    static List<String> cells(DataSource data, String name) {
        int column = data.schema().indexOf(name);
        List<String> values = new ArrayList<>();
        try (RowCursor rows = data.open(new int[] {column})) {
            while (rows.next()) {
                values.add(Objects.requireNonNullElse(
                        Cells.text(rows, column, data.schema().column(name).type(), false), "-"));
            }
        }
        return values;
    }
}
