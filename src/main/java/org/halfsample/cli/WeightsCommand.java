package org.halfsample.cli;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.WeightExport;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.RowCursor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code weights}. */
@Command(
        description = "Write the data with their replicate weights as further columns, as CSV.",
        footer = {
            "",
            "Example:",
            "  halfsample weights survey.csv --design design.json -o weighted.csv \\",
            "      --write-coefficients coefficients.csv"
        })
final class WeightsCommand extends DataTask {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file.")
    private @Nullable Path output;

    @Option(names = "--prefix", paramLabel = "PREFIX", description = "Names the new columns. Default: repwt.")
    private String prefix = "repwt";

    @Option(
            names = "--full-weight-name",
            paramLabel = "NAME",
            description = "Names the full weight after all adjustments. Default: final_weight.")
    private @Nullable String fullWeight;

    @Option(names = "--as-multipliers", description = "Write multipliers of that weight in place of weights.")
    private boolean multipliers;

    @Option(
            names = "--write-coefficients",
            paramLabel = "FILE",
            description = "Also write each replicate's coefficient in the variance.")
    private @Nullable Path coefficients;

    @Option(names = "--table", paramLabel = "NAME", description = "weights (default), or only the coefficients.")
    private Choice table = Choice.WEIGHTS;

    WeightsCommand(Terminal terminal) {
        super(terminal);
    }

    private enum Choice {
        WEIGHTS,
        COEFFICIENTS
    }

    @Override
    void run(DataSource file, SurveyDesign design) throws IOException {
        WeightExport export = ifGiven(
                WeightExport.of(prefix).withMultipliers(multipliers), fullWeight, WeightExport::withFullWeightName);
        if (table == Choice.COEFFICIENTS) {
            printing.print(export.coefficients(design), output, terminal);
            return;
        }
        if (!printing.allows(Format.CSV)) {
            throw new InputException("The weights are written only as CSV.", "Remove --format.");
        }
        if (output == null) {
            write(file, design, export, terminal.out());
        } else {
            terminal.outputs()
                    .write(
                            output,
                            out -> write(file, design, export, new OutputStreamWriter(out, StandardCharsets.UTF_8)));
        }
        if (coefficients != null) {
            printing.print(export.coefficients(design), coefficients, terminal);
        }
        terminal.note(design.summary()
                .lines()
                .filter(line -> line.startsWith("Variance") || line.startsWith("Degrees"))
                .collect(Collectors.joining("\n")));
    }

    private void write(DataSource file, SurveyDesign design, WeightExport export, Writer out) throws IOException {
        List<String> names = Stream.concat(
                        file.schema().names().stream(),
                        export.schema(file.schema(), design.replicates()).names().stream())
                .map(FormulaGuard::guard)
                .toList();
        List<Column> columns = file.schema().columns();
        int width = columns.size();
        String[] fields = new String[names.size()];
        boolean[] labels = new boolean[width];
        try (RowCursor rows = Cells.openAll(file)) {
            CsvWriter csv = ExactTable.csvWriter(out, column -> column < width && labels[column]);
            csv.writeRecord(names);
            terminal.take(export.write(file, design, terminal, weights -> {
                rows.next();
                Arrays.setAll(
                        fields,
                        c -> c < width ? copy(rows, c, columns.get(c).type()) : Cells.exact(weights[c - width]));
                for (int c = 0; c < width; c++) {
                    labels[c] = !(rows instanceof CsvRows text) || text.isQuoted(c);
                }
                csv.writeRecord(fields);
            }));
            csv.flush();
        }
    }

    private static String copy(RowCursor row, int column, ColumnType type) {
        return row instanceof CsvRows text
                ? FormulaGuard.guard(text.copy(column))
                : ExactTable.field(row, column, type);
    }
}
