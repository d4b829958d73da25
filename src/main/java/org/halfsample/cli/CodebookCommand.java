package org.halfsample.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.halfsample.design.DesignProposal;
import org.halfsample.file.Codebook;
import org.halfsample.table.DataSource;
import org.halfsample.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code codebook}. */
@Command(
        description = "List a file's variables or value labels, and the options that give its design.",
        footer = {"", "Example:", "  halfsample codebook survey.sav --table labels"})
final class CodebookCommand extends Task {
    @Parameters(index = "0", paramLabel = "DATA", description = "The file, or - for standard input.")
    private Path data;

    @Option(names = "--table", paramLabel = "NAME", description = "variables (default), labels or design.")
    private Choice table = Choice.VARIABLES;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the table to this file.")
    private @Nullable Path output;

    @Mixin
    TextOptions text = terminal.inputs().options;

    CodebookCommand(Terminal terminal) {
        super(terminal);
    }

    private enum Choice {
        VARIABLES,
        LABELS,
        DESIGN
    }

    @Override
    void run() throws IOException {
        DataSource file = terminal.inputs().data(data);
        List<DesignProposal> proposals = DesignProposal.of(file.schema());
        Table result = switch (table) {
            case VARIABLES -> Codebook.variables(file);
            case LABELS -> Codebook.valueLabels(file);
            case DESIGN -> ProposedOptions.table(proposals, data);
        };
        printing.print(result, output, terminal);
        if (table == Choice.LABELS) {
            noteIf(result.rowCount() == 0, data + " has no value labels.");
            return;
        }
        noteIf(proposals.isEmpty(), ProposedOptions.NOTHING);
        if (table == Choice.VARIABLES) {
            proposals.forEach(proposal -> ProposedOptions.lines(proposal).forEach(terminal::note));
        }
    }

    private void noteIf(boolean holds, String sentence) {
        if (holds) {
            terminal.note(sentence);
        }
    }
}
