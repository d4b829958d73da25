package org.knime.filehandling.core.port;

import java.util.Optional;
import javax.swing.JComponent;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.filehandling.core.connections.FSConnection;
import org.knime.filehandling.core.connections.FSLocationSpec;

public final class FileSystemPortObjectSpec implements PortObjectSpec {
    private FileSystemPortObjectSpec() {}

    public native Optional<FSConnection> getFileSystemConnection();

    public native FSLocationSpec getFSLocationSpec();

    @Override
    public native JComponent[] getViews();
}
