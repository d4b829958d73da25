package org.halfsample.file;

import java.nio.file.Files;
import java.nio.file.Path;
import org.halfsample.table.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Where a table is.
 *
 * @param file the file, on any file system
 * @param fileName what messages call the file
 * @param part a member, sheet, data set or record type in it; one inside another follows a further #
 */
@Internal
public record Location(Path file, String fileName, @Nullable String part) {
    /** Takes FILE#PART apart, unless a file has that very name. */
    public static Location of(Path path) {
        String name = path.toString();
        for (int at = name.indexOf('#'); at > 0 && !Files.exists(path); at = name.indexOf('#', at + 1)) {
            Path whole = path.getFileSystem().getPath(name.substring(0, at));
            if (Files.isRegularFile(whole)) {
                return new Location(whole, name.substring(0, at), name.substring(at + 1));
            }
        }
        return new Location(path, name, null);
    }

    /** What messages call the table. */
    public String name() {
        return part == null ? fileName : fileName + "#" + part;
    }

    Location at(@Nullable String other) {
        return new Location(file, fileName, other);
    }

    /** The last step of the file's name. */
    String ownName() {
        return fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1);
    }

    /** The file of this name in the same folder, if there is one. */
    @Nullable
    Location sibling(String name) {
        if (!file.toString().endsWith(ownName())) {
            return null;
        }
        Path other = file.resolveSibling(name);
        String folder = fileName.substring(0, fileName.length() - ownName().length());
        return Files.isRegularFile(other) ? new Location(other, folder + name, null) : null;
    }
}
