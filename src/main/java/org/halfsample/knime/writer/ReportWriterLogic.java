package org.halfsample.knime.writer;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.halfsample.knime.NodeLogic;
import org.halfsample.knime.Run;
import org.halfsample.knime.Specs;
import org.halfsample.report.Block;
import org.halfsample.report.Document;
import org.halfsample.report.LaidOutTable;
import org.halfsample.report.ProseTable;
import org.halfsample.report.Sheet;
import org.halfsample.table.Execution;
import org.halfsample.view.ResultView;
import org.halfsample.view.Wording;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObjectSpec;

/** Writes the input tables as one document. Any port of a file system comes after them. */
final class ReportWriterLogic extends NodeLogic<ReportWriterParameters> {
    ReportWriterLogic() {
        super(ReportWriterParameters.class);
    }

    @Override
    protected void configure(ReportWriterParameters parameters, Specs specs) {
        parameters.file.format();
    }

    @Override
    protected void execute(ReportWriterParameters parameters, Run run) {
        Specs specs = run.specs();
        Optional<PortObjectSpec> connector =
                Optional.of(specs.spec(specs.inputCount() - 1)).filter(spec -> !(spec instanceof DataTableSpec));
        Execution execution = run.lastExecution();
        List<Sheet> sheets = new ArrayList<>();
        for (int port = 0; port < specs.inputCount() - (connector.isPresent() ? 1 : 0); port++) {
            execution.reached((double) port / specs.inputCount());
            sheets.add(sheet(parameters, run, port));
        }
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try {
            parameters.file.format().write(new Document(parameters.title.strip(), sheets), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        execution.reached(1);
        boolean overwrite = parameters.existing == ReportWriterParameters.Existing.OVERWRITE;
        parameters.file.write(content.toByteArray(), connector, overwrite, parameters.createFolders);
    }

    private static Sheet sheet(ReportWriterParameters parameters, Run run, int port) {
        Optional<List<Block>> paragraphs = ProseTable.read(run.table(port));
        if (paragraphs.isPresent()) {
            return parameters.prose(port, paragraphs.get());
        }
        String name = "Table " + (port + 1);
        Optional<LaidOutTable> laidOut = run.laidOut(port);
        if (laidOut.isEmpty() && parameters.forReading) {
            ResultView view = ResultView.of(run.table(port), Wording.NONE.withTitle(parameters.title(port, "")));
            if (view.hasCharts() && view.isWhole()) {
                return view.sheet(parameters.name(port, name));
            }
        }
        LaidOutTable table = laidOut.orElseGet(() -> LaidOutTable.from(name, run.table(port)));
        return Sheet.of(
                table.withName(parameters.name(port, table.name())).withTitle(parameters.title(port, table.title())));
    }
}
