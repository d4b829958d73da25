package org.halfsample.file.disk;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;

/** Puts the file system's failures into words. */
@Internal
public final class Failures {
    private Failures() {}

    public static InputException unreadable(String name, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new InputException("There is no file " + name + ".", "Check its name and folder.", cause);
        }
        String reason = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return new InputException(
                name + " cannot be read: " + reason + ".", "Check that it is a file that you may read.", cause);
    }

    public static InputException unwritable(Path path, IOException cause) {
        return new InputException(
                path + " cannot be written: " + reason(cause) + ".",
                "Choose another place; no file was changed.",
                cause);
    }

    public static String reason(IOException cause) {
        String reason = cause instanceof FileSystemException known ? known.getReason() : cause.getMessage();
        if (reason != null) {
            return reason;
        }
        return cause instanceof NoSuchFileException ? "its folder does not exist" : "permission denied";
    }
}
