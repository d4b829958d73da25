package org.halfsample.knime.writer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import org.halfsample.file.disk.Failures;
import org.halfsample.knime.dialog.Locations;
import org.halfsample.report.DocumentFormat;
import org.halfsample.table.InputException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileSelection;
import org.knime.core.webui.node.dialog.defaultdialog.internal.file.FileWriterWidget;
import org.knime.filehandling.core.connections.FSLocation;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.persistence.NodeParametersPersistor;

/** The writer's file, on any of KNIME's file systems. */
final class TargetFile implements NodeParameters {
    @Widget(title = "File", description = """
            The ending of its name chooses the format: .xlsx for a workbook, .html for a page, .md for Markdown and \
            .txt for plain text. A file under <i>Embedded Data</i> moves with the workflow, and one in the current \
            space moves with the space. For a file beside the workflow, give the URL \
            <tt>knime://knime.workflow/../report.xlsx</tt>.""")
    @FileWriterWidget
    FileSelection shown;

    /** What the settings hold. It stands as long as the dialog shows it unchanged. */
    FileSelection stored;

    TargetFile() {
        this(new FileSelection());
    }

    private TargetFile(FileSelection stored) {
        this.stored = stored;
        this.shown = new FileSelection(Locations.offered(stored.getFSLocation()));
    }

    private FileSelection selection() {
        return shown.getFSLocation().equals(Locations.offered(stored.getFSLocation())) ? stored : shown;
    }

    /** The format that the name promises. */
    DocumentFormat format() {
        String name = selection().getFSLocation().getPath();
        if (name == null || name.isBlank()) {
            throw new InputException("No file is chosen.", "Choose one (option \"File\").");
        }
        if (!name.matches("(?is).*\\.(xlsx|html?|md|txt)")) {
            throw new InputException(
                    "The name " + name + " promises no format that this node writes.",
                    "Give a name that ends in .xlsx, .html, .md or .txt (option \"File\").");
        }
        return DocumentFormat.of(Path.of("report" + name.substring(name.lastIndexOf('.'))));
    }

    void write(byte[] content, Optional<PortObjectSpec> port, boolean overwrite, boolean makeFolders) {
        FSLocation location = selection().getFSLocation();
        // A URL has neither folders nor neighbours.
        boolean url = port.isEmpty() && "CUSTOM_URL".equals(location.getFileSystemCategory());
        Locations.use(location, port, (path, name) -> {
            if (!overwrite && Files.exists(path)) {
                throw new InputException(
                        name + " exists already.", "Choose another file, or to overwrite (option \"If it exists\").");
            }
            try {
                if (url) {
                    Files.write(path, content);
                } else {
                    requireFolder(path, name, makeFolders);
                    replace(path, content);
                }
            } catch (IOException e) {
                throw new InputException(
                        name + " cannot be written: " + Failures.reason(e) + ".",
                        "Close it if another program has it open, or choose another file (option \"File\").",
                        e);
            }
        });
    }

    private static void requireFolder(Path path, String name, boolean make) throws IOException {
        Path folder = path.getParent();
        if (Files.isDirectory(path)) {
            throw new InputException(name + " is a folder.", "Choose another name (option \"File\").");
        }
        if (folder != null && !Files.isDirectory(folder)) {
            if (!make) {
                throw new InputException(
                        "The folder of " + name + " does not exist.",
                        "Choose another, or have it made (option \"Create missing folders\").");
            }
            Files.createDirectories(folder);
        }
    }

    /** An earlier file stays until the new one is whole. */
    private static void replace(Path path, byte[] content) throws IOException {
        Path draft = path.resolveSibling(".halfsample-" + Long.toHexString(System.nanoTime()) + ".part");
        try {
            Files.write(draft, content);
            Files.move(draft, path, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Keeps the file as KNIME keeps a plain file selection. */
    static final class Stored implements NodeParametersPersistor<TargetFile> {
        @Override
        public TargetFile load(NodeSettingsRO settings) throws InvalidSettingsException {
            return new TargetFile(Locations.load(settings));
        }

        @Override
        public void save(TargetFile file, NodeSettingsWO settings) {
            Locations.save(file.selection(), settings);
        }

        @Override
        public String[][] getConfigPaths() {
            return new String[][] {{Locations.KEY, "path"}};
        }
    }
}
