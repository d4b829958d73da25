package org.halfsample.knime.reader;

import java.net.URL;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.halfsample.knime.dialog.Locations;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileReaderWidget;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileSelection;
import org.knime.filehandling.core.connections.FSLocationUtil;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.persistence.NodeParametersPersistor;

/** The reader's file. KNIME's file selection is not public API. */
final class ChosenFile implements NodeParameters {
    /** The type of the port by which KNIME's connector nodes hand over a file system. */
    static final PortType FILE_SYSTEM = Locations.FILE_SYSTEM;

    @Widget(title = "File", description = """
            A Stata, SPSS, SAS, Parquet, fixed-width or delimited file, a workbook, or the DDI file beside an IPUMS \
            extract. It may be packed. Its first bytes tell which it is, whatever its name. A file under \
            <i>Embedded Data</i> moves with the workflow, and one in the current space moves with the space.""")
    @FileReaderWidget(
            fileExtensions = {
                "dta",
                "sav",
                "zsav",
                "xpt",
                "sas7bdat",
                "parquet",
                "dat",
                "asc",
                "txt",
                "xml",
                "csv",
                "tsv",
                "xlsx",
                "zip",
                "gz",
                "bz2",
                "xz",
                "DTA",
                "SAV",
                "XPT",
                "DAT",
                "ASC",
                "TXT",
                "CSV",
                "ZIP"
            })
    FileSelection shown;

    /** What the settings hold. It stands as long as the dialog shows it unchanged. */
    FileSelection stored;

    ChosenFile() {
        this(new FileSelection());
    }

    private ChosenFile(FileSelection stored) {
        this.stored = stored;
        this.shown = new FileSelection(Locations.offered(stored.getFSLocation()));
    }

    /** The file that was dropped on the workflow. */
    static ChosenFile at(URL url) {
        return new ChosenFile(new FileSelection(FSLocationUtil.createFromURL(url.toString())));
    }

    static FileSelection selection(FileSelection shown, FileSelection stored) {
        return shown.getFSLocation().equals(Locations.offered(stored.getFSLocation())) ? stored : shown;
    }

    /** As {@link Locations#use}. */
    void use(Optional<PortObjectSpec> port, BiConsumer<Path, String> use) {
        Locations.use(selection(shown, stored).getFSLocation(), port, use);
    }

    /** Keeps the file as KNIME keeps a plain file selection. */
    static final class Stored implements NodeParametersPersistor<ChosenFile> {
        @Override
        public ChosenFile load(NodeSettingsRO settings) throws InvalidSettingsException {
            return new ChosenFile(Locations.load(settings));
        }

        @Override
        public void save(ChosenFile file, NodeSettingsWO settings) {
            Locations.save(selection(file.shown, file.stored), settings);
        }

        @Override
        public String[][] getConfigPaths() {
            return new String[][] {{Locations.KEY, "path"}};
        }
    }
}
