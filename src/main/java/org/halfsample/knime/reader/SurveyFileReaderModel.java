package org.halfsample.knime.reader;

import java.util.List;
import java.util.Optional;
import org.halfsample.file.SurveyFile;
import org.halfsample.knime.ClassicModel;
import org.halfsample.knime.Run;
import org.halfsample.knime.Specs;
import org.halfsample.table.Outcome;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;

/** Reads the file's dictionary to configure, and its rows to execute. */
final class SurveyFileReaderModel extends ClassicModel<SurveyFileReaderParameters> {
    private final boolean connected;

    SurveyFileReaderModel(SurveyFileReaderParameters first, List<PortType> inputs, List<PortType> outputs) {
        super(SurveyFileReaderParameters.class, first, inputs, outputs);
        this.connected = !inputs.isEmpty();
    }

    @Override
    protected void state(SurveyFileReaderParameters settings, Specs specs) {
        settings.file.use(fileSystem(specs), (path, name) -> {
            SurveyFile file = settings.open(path, name);
            specs.put(new DataOutput(file, settings).spec());
            specs.put(file.variables().schema());
            specs.put(file.valueLabels().schema());
        });
    }

    @Override
    protected void run(SurveyFileReaderParameters settings, Run run) {
        settings.file.use(fileSystem(run.specs()), (path, name) -> {
            SurveyFile file = settings.open(path, name);
            DataOutput data = new DataOutput(file, settings);
            run.putWritten(run.take(new Outcome<>(data, data.warnings()))::write);
            run.put(file.variables());
            run.put(file.valueLabels());
        });
    }

    private Optional<PortObjectSpec> fileSystem(Specs specs) {
        return connected ? Optional.of(specs.spec(0)) : Optional.empty();
    }
}
