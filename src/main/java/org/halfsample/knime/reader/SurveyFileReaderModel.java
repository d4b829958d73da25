package org.halfsample.knime.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.halfsample.file.Codebook;
import org.halfsample.file.Coding;
import org.halfsample.file.FileOpener;
import org.halfsample.knime.ClassicModel;
import org.halfsample.knime.Run;
import org.halfsample.knime.Specs;
import org.halfsample.table.Outcome;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;

/** Reads the file's dictionary to configure, and its rows to execute. */
final class SurveyFileReaderModel extends ClassicModel<SurveyFileReaderParameters> {
    /** KNIME waits while a node is configured, so a larger archive or text file is read only when it executes. */
    private static final long MOST_BYTES_TO_CONFIGURE = 2 << 20;

    private final boolean connected;
    private final int labelsPort;

    SurveyFileReaderModel(SurveyFileReaderParameters first, List<PortType> inputs, List<PortType> outputs) {
        super(SurveyFileReaderParameters.class, first, inputs, outputs);
        this.connected = inputs.contains(ChosenFile.FILE_SYSTEM);
        this.labelsPort = inputs.indexOf(BufferedDataTable.TYPE);
    }

    /** Labels from the port decide the columns too, and are not known yet. */
    @Override
    protected void state(SurveyFileReaderParameters settings, Specs specs) {
        try (FileOpener opener = new FileOpener(note -> {}, true)) {
            opener.limitTo(MOST_BYTES_TO_CONFIGURE);
            new Sources(settings, fileSystem(specs), opener, Coding.NONE).use(files -> {
                if (labelsPort < 0) {
                    specs.put(new DataOutput(files, settings, share -> {}).spec());
                } else {
                    specs.putUnknown();
                }
            });
        } catch (FileOpener.TooLarge e) {
            specs.putUnknown();
        }
        specs.put(Codebook.VARIABLES);
        specs.put(Codebook.VALUE_LABELS);
    }

    @Override
    protected void run(SurveyFileReaderParameters settings, Run run) {
        List<String> warnings = new ArrayList<>();
        Coding labels = labelsPort < 0 ? Coding.NONE : Coding.NONE.withLabels(run.table(labelsPort));
        try (FileOpener opener = new FileOpener(warnings::add, true)) {
            new Sources(settings, fileSystem(run.specs()), opener, labels).use(files -> {
                // Progress stays at its start while the types are found, but the user can cancel.
                DataOutput data =
                        new DataOutput(files, settings, share -> run.execution().reached(0));
                run.putWritten(data::write);
                warnings.addAll(data.warnings());
                run.put(run.take(new Outcome<>(files.variables(), warnings)));
                run.put(files.valueLabels());
            });
        }
    }

    private Optional<PortObjectSpec> fileSystem(Specs specs) {
        return connected ? Optional.of(specs.spec(0)) : Optional.empty();
    }
}
