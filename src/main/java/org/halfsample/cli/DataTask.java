package org.halfsample.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.halfsample.design.DesignFile;
import org.halfsample.design.SurveyDesign;
import org.halfsample.table.DataSource;
import org.halfsample.table.Schema;
import org.halfsample.table.view.View;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that reads data and has or makes a design for them. */
abstract class DataTask extends Task {
    @Parameters(
            index = "0..*",
            arity = "1..*",
            paramLabel = "DATA",
            description = "A file with named columns, or - for standard input. Several are stacked.")
    List<Path> data;

    @Mixin
    ShapingOptions shaping;

    @Mixin
    DesignOptions options;

    @Mixin
    TextOptions text = terminal.inputs().options;

    @Mixin
    SurveyFileOptions survey;

    DataTask(Terminal terminal) {
        super(terminal);
    }

    @Override
    final void run() throws IOException {
        DataSource rows = shaping.combine(
                data,
                path -> survey.prepare(terminal.inputs().data(path)),
                path -> survey.prepare(terminal.inputs().tableAsSpelt(path)),
                terminal);
        try {
            run(survey.applyTo(rows, terminal));
        } finally {
            // Rows without a match may be why the run has failed.
            notes(rows).forEach(note -> terminal.note("Warning: " + note));
        }
    }

    private void run(DataSource file) throws IOException {
        ColumnNames names = terminal.inputs().names;
        DataSource asked = shaping.applyTo(names.respell(file), names, survey.classNames());
        survey.idleOptions(asked).forEach(warning -> terminal.note("Warning: " + warning));
        check(asked.schema());
        SurveyDesign design = options.design(asked.allRows(), isOneAnalysis(), terminal);
        // A design file asks for further columns, and control totals are to follow the data's spelling.
        asked = shaping.applyTo(names.respell(file), names, survey.classNames());
        names.add(asked.schema().names());
        printing.takeLabels(asked);
        run(asked, design);
        notes(asked).forEach(terminal::note);
    }

    private static List<String> notes(DataSource rows) {
        return rows instanceof View view ? view.notes() : List.of();
    }

    /** Refuses wrong options before any row is read. */
    void check(Schema schema) {}

    /** Whether the design serves one analysis without stacked imputations, and is neither adjusted nor written. */
    boolean isOneAnalysis() {
        return false;
    }

    abstract void run(DataSource file, SurveyDesign design) throws IOException;

    /** Writes a design file, or says how to get one. */
    void save(SurveyDesign design, @Nullable Path file) {
        if (file == null) {
            terminal.note("The design was not saved. Add -o FILE to keep it.");
        } else {
            terminal.outputs().write(file, out -> DesignFile.write(design, out));
        }
    }
}
