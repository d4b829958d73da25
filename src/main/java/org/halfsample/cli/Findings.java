package org.halfsample.cli;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.halfsample.design.SurveyDesign;
import org.halfsample.report.Block;
import org.halfsample.report.Document;
import org.halfsample.report.LaidOutTable;
import org.halfsample.report.Paragraph;
import org.halfsample.report.Sheet;
import org.halfsample.report.TidyLayout;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.jspecify.annotations.Nullable;

/** What one step of a job would have printed, kept for its sheet and for later steps. */
final class Findings {
    /** What the command writes as plain text. */
    final StringWriter text = new StringWriter();

    /** Sentences for the methods text. */
    final List<String> methods = new ArrayList<>();

    /** The design that it worked with or, after an adjustment, the adjusted one. */
    @Nullable
    SurveyDesign design;

    /** Its first table, if that is tidy. */
    @Nullable
    DataSource table;

    /** Whether a later step reads that table. */
    boolean handedOn;

    private final String name;
    private final List<Block> blocks = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    Findings(String name) {
        this.name = name;
    }

    String name() {
        return name;
    }

    SurveyDesign requireDesign() {
        if (design == null) {
            throw new InputException("The step '" + name + "' has no design.", "Add 'design: FILE'.");
        }
        return design;
    }

    /** Takes a table, which may also be written to a file of its own. */
    void add(DataSource result, @Nullable Path file) {
        table = table == null ? result : table;
        boolean left = (file != null || handedOn) && !TidyLayout.fits(result);
        blocks.add(left ? Paragraph.of("The table is too large for this report.") : LaidOutTable.from(name, result));
    }

    void add(Document document) {
        document.sheets().forEach(sheet -> blocks.addAll(sheet.blocks()));
    }

    /** Keeps a message, and says whether it is new. */
    boolean note(String message) {
        return !notes.contains(message) && notes.add(message);
    }

    Sheet sheet() {
        List<Block> all = new ArrayList<>(blocks);
        if (!text.toString().isBlank()) {
            text.toString().strip().lines().map(Paragraph::of).forEach(all::add);
        }
        notes.stream().map(Paragraph::of).forEach(all::add);
        return new Sheet(name, all);
    }
}
