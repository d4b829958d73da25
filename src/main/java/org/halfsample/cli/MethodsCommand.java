package org.halfsample.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.halfsample.design.SurveyDesign;
import org.halfsample.report.Block;
import org.halfsample.report.Document;
import org.halfsample.report.Paragraph;
import org.halfsample.report.ProseTable;
import org.halfsample.report.Sheet;
import org.halfsample.report.methods.MethodsText;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.Table;
import org.halfsample.tabulation.Style;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;

/** The command {@code methods}. */
@Command(
        description = "Write a design's methods text, and its statements for R and Stata.",
        modelTransformer = MethodsCommand.OptionalData.class,
        footer = {
            "",
            "Examples:",
            "  halfsample methods --design raked.json",
            "  halfsample methods survey.csv --weight w --strata stratum --psu psu --method taylor --only r"
        })
final class MethodsCommand extends DataTask {
    @Option(
            names = "--only",
            paramLabel = "PART",
            description = "Print only the paragraph, or the lines for r or stata.")
    private @Nullable Part part;

    @Mixin
    private ReliabilityOptions reliability;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the text to this file.")
    private @Nullable Path output;

    MethodsCommand(Terminal terminal) {
        super(terminal);
    }

    private enum Part {
        PARAGRAPH,
        R,
        STATA
    }

    /** A design file is enough, so this command can do without data. */
    static final class OptionalData implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            PositionalParamSpec data = command.positionalParameters().get(0);
            return command.remove(data)
                    .addPositional(PositionalParamSpec.builder(data)
                            .arity("0..*")
                            .required(false)
                            .build());
        }
    }

    @Override
    void run() throws IOException {
        if (!data.isEmpty()) {
            super.run();
        } else if (options.hasFile()) {
            run(Table.empty(), options.design(Table.empty(), false, terminal));
        } else {
            throw new InputException(
                    "There is no design to describe.", "Give --design FILE, or data and their design.");
        }
    }

    @Override
    void run(DataSource file, SurveyDesign design) throws IOException {
        MethodsText text = MethodsText.of(design).withReliability(reliability.rules(Style.PAPER));
        Paragraph only = part == null ? null : only(text, part);
        Sheet sheet = only == null ? text.toSheet() : new Sheet("Methods", List.<Block>of(only));
        if (only != null && output == null && !printing.isChosen() && terminal.findings() == null) {
            terminal.out().append(only.text()).append('\n').flush();
        } else if (printing.isLaidOut(output)) {
            printing.print(new Document("", List.of(sheet)), output, terminal);
        } else {
            printing.print(ProseTable.of(sheet), output, terminal);
        }
    }

    private static Paragraph only(MethodsText text, Part part) {
        return switch (part) {
            case PARAGRAPH -> Paragraph.of(text.paragraph());
            case R -> Paragraph.code(text.statementsForR());
            case STATA -> Paragraph.code(text.statementsForStata());
        };
    }
}
