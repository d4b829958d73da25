package org.knime.filehandling.core.connections;

import java.util.Optional;

public final class FSLocation implements FSLocationSpec {
    public FSLocation(String category, String specifier, String path) {}

    public native String getPath();

    @Override
    public native String getFileSystemCategory();

    @Override
    public native Optional<String> getFileSystemSpecifier();
}
