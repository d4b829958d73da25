package org.halfsample.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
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
    /** The fields below whose options say which rows there are, and the one whose options give their design. */
    static final List<String> DATA_OPTIONS = List.of("shaping", "text", "survey");

    static final String DESIGN_OPTIONS = "options";

    @Parameters(
            index = "0..*",
            arity = "1..*",
            paramLabel = "DATA",
            description = "A file with named columns, or - for standard input. Several are stacked.")
    List<Path> data = new ArrayList<>();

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
    void run() throws IOException {
        DataSource rows = open();
        try {
            run(survey.applyTo(rows, terminal));
        } finally {
            // Rows without a match may be why the run has failed.
            warnOf(rows, terminal);
        }
    }

    private void run(DataSource file) throws IOException {
        DataSource asked = shape(file);
        warnOfIdleCoding(asked);
        check(asked.schema());
        SurveyDesign design = options.design(asked.allRows(), isOneAnalysis(), terminal);
        asked = shapeForDesign(file);
        run(asked, design);
        notes(asked).forEach(terminal::note);
    }

    /** The files, stacked and joined. */
    final DataSource open() {
        return shaping.combine(
                data,
                path -> survey.prepare(terminal.inputs().data(path)),
                path -> survey.prepare(terminal.inputs().tableAsSpelt(path)),
                terminal);
    }

    /** The rows under the names that are asked for, with the definitions and the filter. */
    final DataSource shape(DataSource file) {
        ColumnNames names = terminal.inputs().names;
        return shaping.applyTo(names.respell(file), names, survey.classNames());
    }

    /** The same once a design file has asked for its columns. Control totals are to follow this spelling. */
    final DataSource shapeForDesign(DataSource file) {
        DataSource asked = shape(file);
        terminal.inputs().names.add(asked.schema().names());
        printing.takeLabels(asked);
        return asked;
    }

    final void warnOfIdleCoding(DataSource rows) {
        survey.idleOptions(rows).forEach(warning -> terminal.note("Warning: " + warning));
    }

    static void warnOf(DataSource combined, Terminal terminal) {
        notes(combined).forEach(note -> terminal.note("Warning: " + note));
    }

    static List<String> notes(DataSource rows) {
        return rows instanceof View view ? view.notes() : List.of();
    }

    /** Refuses wrong options before any row is read. */
    void check(Schema schema) {}

    /** Whether the design serves one analysis without stacked imputations, and is neither adjusted nor written. */
    boolean isOneAnalysis() {
        return false;
    }

    abstract void run(DataSource file, SurveyDesign design) throws IOException;

    /** Writes a design file, or says how to get one. A job keeps the design for its later steps. */
    void save(SurveyDesign design, @Nullable Path file) {
        Findings findings = terminal.findings();
        if (findings != null) {
            findings.design = design;
        }
        if (file != null) {
            terminal.outputs().write(file, out -> DesignFile.write(design, out));
        } else if (findings == null) {
            terminal.note("The design was not saved. Add -o FILE to keep it.");
        }
    }
}
