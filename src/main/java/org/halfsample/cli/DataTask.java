package org.halfsample.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.halfsample.design.DesignFile;
import org.halfsample.design.SurveyDesign;
import org.halfsample.table.DataSource;
import org.halfsample.table.Schema;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that reads data and has or makes a design for them. */
abstract class DataTask extends Task {
    @Parameters(index = "0", paramLabel = "DATA", description = "A file with named columns, or - for standard input.")
    Path data;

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
        ColumnNames names = terminal.inputs().names;
        DataSource file = survey.applyTo(terminal.inputs().data(data), data.toString(), terminal::note);
        DataSource asked = names.respell(file);
        check(asked.schema());
        SurveyDesign design = options.design(asked, isOneAnalysis(), terminal);
        // A design file asks for further columns, and control totals are to follow the data's spelling.
        asked = names.respell(file);
        names.add(asked.schema().names());
        run(asked, design);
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
