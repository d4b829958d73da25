package org.halfsample.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.halfsample.file.TableFile;
import org.halfsample.file.csv.CsvCopy;
import org.halfsample.file.csv.CsvOutput;
import org.halfsample.file.csv.RecordWriter;
import org.halfsample.predict.Predictor;
import org.halfsample.predict.SurveyModel;
import org.halfsample.table.DataSource;
import org.halfsample.table.InputException;
import org.halfsample.table.view.View;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code predict}. */
@Command(
        description = "Write any data with a saved model's predictions as further columns.",
        footer = {
            "",
            "Example:",
            "  halfsample regress survey.csv --design design.json --y income --x age \\",
            "      --write-model model.json",
            "  halfsample predict people.csv --model model.json -o predicted.csv"
        })
final class PredictCommand extends Task {
    @Parameters(
            index = "0..*",
            arity = "1..*",
            paramLabel = "DATA",
            description = "A file with the model's predictors, or - for standard input. Several are stacked.")
    private List<Path> data;

    @Option(names = "--model", required = true, paramLabel = "FILE", description = "What regress --write-model wrote.")
    private Path modelFile;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file.")
    private @Nullable Path output;

    @Option(
            names = "--prediction-name",
            paramLabel = "NAME",
            description = "Starts the new columns' names. Default: " + Predictor.DEFAULT_NAME + ".")
    private @Nullable String name;

    @Option(names = "--intervals", paramLabel = "LEVEL", description = "Add confidence intervals, such as at 0.95.")
    private @Nullable Double level;

    @Option(names = "--linear-predictor", description = "Add the linear predictor and its standard error.")
    private boolean linear;

    @Option(names = "--no-residuals", description = "Leave out the residuals, which data with the response get.")
    private boolean noResiduals;

    @Mixin
    ShapingOptions shaping;

    @Mixin
    TextOptions text = terminal.inputs().options;

    @Mixin
    SurveyFileOptions survey;

    PredictCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void run() throws IOException {
        if (!printing.allows(Format.CSV)) {
            throw new InputException("The predictions are written only as CSV or as a workbook.", "Remove --format.");
        }
        SurveyModel model = terminal.inputs().model(modelFile);
        DataSource combined = shaping.combine(
                data,
                path -> survey.prepare(terminal.inputs().data(path)),
                path -> survey.prepare(terminal.inputs().tableAsSpelt(path)),
                terminal);
        ColumnNames names = terminal.inputs().names;
        DataSource rows =
                shaping.applyTo(names.respell(survey.applyTo(combined, terminal)), names, survey.classNames());
        survey.idleOptions(rows).forEach(warning -> terminal.note("Warning: " + warning));
        if (output == null) {
            write(rows, model, new CsvOutput(terminal.out(), ','));
        } else {
            TableFile target = printing.file(output);
            terminal.outputs().write(output, out -> write(rows, model, target.records(out)));
        }
        if (combined instanceof View view) {
            view.notes().forEach(note -> terminal.note("Warning: " + note));
        }
        if (rows instanceof View view) {
            view.notes().forEach(terminal::note);
        }
    }

    private void write(DataSource rows, SurveyModel model, RecordWriter out) throws IOException {
        Predictor plain = Predictor.DEFAULT.withLinearPredictor(linear).withResiduals(!noResiduals);
        Predictor predictor = ifGiven(ifGiven(plain, name, Predictor::withName), level, Predictor::withIntervals);
        List<String> texts = Predictor.texts(model);
        try (CsvCopy copy = new CsvCopy(
                rows, predictor.schema(rows.schema(), model.outline()).names(), out)) {
            terminal.take(predictor.write(rows, model, terminal, values -> copy.nextRow(values, texts)));
            copy.flush();
        }
    }
}
