package org.halfsample.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.halfsample.file.archive.Members;
import org.jspecify.annotations.Nullable;

/**
 * A file that is packed no more.
 *
 * @param origin where it came from
 * @param file the file itself, or a working copy
 * @param ownName the name that it has when it is unpacked, without any folder
 * @param part the part that is yet to be found in it
 * @param neighbours the members of the archive that held it
 * @param workbook whether it is an xlsx workbook
 */
record Unpacked(
        Location origin,
        Path file,
        String ownName,
        @Nullable String part,
        List<String> neighbours,
        boolean workbook) {
    String name() {
        return origin.name();
    }

    /** Where the file is as a whole. */
    Location withoutPart() {
        String all = origin.part();
        if (part == null || all == null) {
            return origin;
        }
        return origin.at(all.equals(part) ? null : all.substring(0, all.length() - part.length() - 1));
    }

    /** In lower case and without its point; empty if it has none. */
    String ending() {
        int point = ownName.lastIndexOf('.');
        return point < 0 ? "" : ownName.substring(point + 1).toLowerCase(Locale.ROOT);
    }

    /** Its name with another ending, such as ".xml". */
    String renamed(String ending) {
        int point = ownName.lastIndexOf('.');
        return (point < 0 ? ownName : ownName.substring(0, point)) + ending;
    }

    /** The first file with its name and one of these endings, in its archive or else in its folder. */
    @Nullable
    Location beside(String... endings) {
        for (String ending : endings) {
            List<String> members = Members.named(neighbours, renamed(ending));
            Location found = members.size() == 1 ? origin.at(members.get(0)) : origin.sibling(renamed(ending));
            if (found != null) {
                return found;
            }
        }
        return null;
    }
}
