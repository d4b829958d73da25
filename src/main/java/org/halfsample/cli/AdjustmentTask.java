package org.halfsample.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.halfsample.design.SurveyDesign;
import org.halfsample.table.Cells;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.RowCursor;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;
import org.halfsample.view.AdjustmentView;
import org.halfsample.weighting.Adjusted;
import org.halfsample.weighting.Adjustment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that adjusts the weights and writes a new design. */
abstract class AdjustmentTask extends DataTask {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The design file to write.")
    private @Nullable Path output;

    @Option(
            names = "--reuse-factors",
            description = "Treat the full sample's factors as constants, in place of adjusting each replicate.")
    private boolean reuse;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "Print only the details or the summary of the report.")
    private @Nullable Choice table;

    @Mixin
    private ChartFile chart;

    AdjustmentTask(Terminal terminal) {
        super(terminal);
    }

    private enum Choice {
        DETAILS,
        SUMMARY
    }

    abstract Adjustment adjustment(boolean everyReplicate);

    /** In a job, an adjustment's faults are to show before any step runs. */
    final void checkEarly(Schema schema) {
        terminal.inputs().names.add(schema.names());
        adjustment(!reuse).detailSchema(schema);
    }

    @Override
    final void run(DataSource file, SurveyDesign design) throws IOException {
        Adjusted adjusted = terminal.take(adjustment(!reuse).applyTo(file, design, terminal));
        save(adjusted.design(), output);
        chart.save(() -> AdjustmentView.of(file, adjusted.design(), adjusted.details()), terminal);
        printing.print(table == Choice.SUMMARY ? adjusted.summary() : adjusted.details(), null, terminal);
        if (table == null && printing.allows(Format.TABLE)) {
            terminal.out().append('\n');
            printing.print(asList(adjusted.summary()), null, terminal);
        }
    }

    /** One wide row as a list of names and values. */
    private static Table asList(Table summary) {
        Table.Builder list = Table.builder(Schema.of(Column.all(ColumnType.TEXT, "summary", "value")));
        try (RowCursor row = Cells.openAll(summary)) {
            row.next();
            for (Column column : summary.schema().columns()) {
                list.add(column.name(), Cells.text(row, summary.schema().indexOf(column.name()), column.type(), true));
            }
        }
        return list.build();
    }
}
