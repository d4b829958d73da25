package org.knime.filehandling.core.port;

import org.knime.core.node.port.PortType;

public final class FileSystemPortObject {
    public static final PortType TYPE = null;

    private FileSystemPortObject() {}
}
