package org.halfsample.knime.reader;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.halfsample.knime.dialog.Locations;
import org.halfsample.table.InputException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileReaderWidget;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileSelection;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.persistence.Persist;

/** The file that describes the reader's data. It is shown and stored as a {@link ChosenFile} is. */
final class ChosenDictionary implements NodeParameters {
    private static final String KEY = "dictionary";

    @Widget(title = "Dictionary", description = """
            The DDI file (.xml) of an IPUMS extract, a SAS format catalog (.sas7bcat), or a table of positions in \
            CSV or xlsx. Such a table has a row for each variable, with the columns <tt>name</tt>, <tt>start</tt> \
            and <tt>end</tt> or <tt>width</tt>, and if needed <tt>decimals</tt>, <tt>type</tt> and <tt>label</tt>.""")
    @FileReaderWidget(fileExtensions = {"xml", "sas7bcat", "csv", "tsv", "txt", "xlsx", "zip", "gz"})
    FileSelection shown;

    FileSelection stored;

    ChosenDictionary() {
        this(new FileSelection());
    }

    private ChosenDictionary(FileSelection stored) {
        this.stored = stored;
        this.shown = new FileSelection(Locations.offered(stored.getFSLocation()));
    }

    /** As {@link Locations#use}. */
    void use(Optional<PortObjectSpec> port, BiConsumer<Path, String> use) {
        FSLocation chosen = ChosenFile.selection(shown, stored).getFSLocation();
        if (chosen.getPath() == null || chosen.getPath().isBlank()) {
            throw new InputException("No dictionary is chosen.", "Choose one (option \"Dictionary\").");
        }
        Locations.use(chosen, port, use);
    }

    static final class Stored implements NodeParametersPersistor<ChosenDictionary> {
        @Override
        public ChosenDictionary load(NodeSettingsRO settings) throws InvalidSettingsException {
            return new ChosenDictionary(NodeParametersUtil.loadSettings(settings, Plain.class).file);
        }

        @Override
        public void save(ChosenDictionary dictionary, NodeSettingsWO settings) {
            Plain plain = new Plain();
            plain.file = ChosenFile.selection(dictionary.shown, dictionary.stored);
            NodeParametersUtil.saveSettings(Plain.class, plain, settings);
        }

        @Override
        public String[][] getConfigPaths() {
            return new String[][] {{KEY, "path"}};
        }
    }

    @LoadDefaultsForAbsentFields
    static final class Plain implements NodeParameters {
        @Persist(configKey = KEY)
        FileSelection file = new FileSelection();
    }
}
