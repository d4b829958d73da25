package org.halfsample.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.halfsample.file.archive.Archives;
import org.halfsample.file.archive.Members;
import org.halfsample.file.archive.Zip;
import org.halfsample.file.binary.FileInput;
import org.halfsample.file.disk.Head;
import org.halfsample.file.disk.Scratch;
import org.halfsample.file.sas.TransportMembers;
import org.halfsample.file.xlsx.Workbook;
import org.halfsample.table.InputException;
import org.jspecify.annotations.Nullable;

/** Takes files out of their archives. It owns the working copies, and remembers the files that it was given. */
final class Unpacker {
    /** An archive can be made to hold itself. */
    private static final int MOST_LAYERS = 3;

    private static final int SIGNATURE = 16;

    final Scratch scratch = new Scratch();
    final List<Path> opened = new ArrayList<>();

    long mostBytes = Long.MAX_VALUE;

    private final boolean inPlace;

    /** Takes whether a file on another file system stays readable for as long as its rows are used. */
    Unpacker(boolean inPlace) {
        this.inPlace = inPlace;
    }

    /** What cannot be read twice, such as a pipe, is copied. */
    Unpacked unpack(Location location) throws IOException {
        Path file = location.file();
        opened.add(file);
        if (mostBytes < Long.MAX_VALUE
                && Files.size(file) > mostBytes
                && !SurveyFile.recognises(file, location.name())) {
            throw new FileOpener.TooLarge();
        }
        boolean rereadable = isOnDisk(file) ? Files.isRegularFile(file) : inPlace;
        return unpack(location, rereadable ? file : copy(file));
    }

    /** The same for a file whose bytes are in this copy. */
    Unpacked unpack(Location location, Path copy) throws IOException {
        Unpacked file = new Unpacked(location, copy, location.ownName(), location.part(), List.of(), false);
        for (int layer = 0; !file.workbook(); layer++) {
            Head head = new Head(file.file(), SIGNATURE);
            if (!Archives.isCompressed(head) && !Zip.startsIn(head)) {
                break;
            }
            if (layer == MOST_LAYERS) {
                throw new InputException(
                        location.name() + " is packed more than " + MOST_LAYERS + " times over.", "Unpack it first.");
            }
            file = Zip.startsIn(head) ? unzip(file) : decompress(file, head);
        }
        return file;
    }

    private Unpacked decompress(Unpacked packed, Head head) throws IOException {
        Path file = Archives.decompress(packed.file(), head, packed.name(), scratch);
        String name = packed.ownName().replaceFirst("(?i)\\.(gz|bz2|xz)$", "");
        return new Unpacked(packed.origin(), file, name, packed.part(), packed.neighbours(), false);
    }

    private Unpacked unzip(Unpacked packed) throws IOException {
        try (Zip zip = new Zip(packed.file(), packed.name())) {
            List<String> all = zip.members();
            if (all.contains(Workbook.MAIN_PART)) {
                return new Unpacked(packed.origin(), packed.file(), packed.ownName(), packed.part(), List.of(), true);
            }
            OtherFormats.refuse(all, packed.name());
            String part = packed.part();
            int end = part == null || all.contains(part) ? -1 : part.indexOf('#');
            String member = Members.choose(all, packed.name(), part == null || end < 0 ? part : part.substring(0, end));
            String rest = part == null || end < 0 ? null : part.substring(end + 1);
            return new Unpacked(
                    packed.origin(), zip.unpack(member, scratch), Members.withoutFolder(member), rest, all, false);
        }
    }

    /** Each member of a zip or transport file that a part with a * fits; any other location stands for itself. */
    List<Location> members(Location location) throws IOException {
        String pattern = location.part();
        if (pattern == null || !pattern.contains("*")) {
            return List.of(location);
        }
        int last = pattern.lastIndexOf('#');
        List<String> all = names(location.at(last < 0 ? null : pattern.substring(0, last)));
        if (all == null) {
            return List.of(location);
        }
        return Members.matching(all, location.name(), pattern.substring(last + 1)).stream()
                .map(member -> location.at(pattern.substring(0, last + 1) + member))
                .toList();
    }

    /** A zip file that is named as a dictionary stands for the only member whose name shows it to be one. */
    Location dictionaryIn(Location location) throws IOException {
        List<String> found = Files.isRegularFile(location.file())
                ? zipped(location).stream()
                        .filter(member -> member.matches("(?is).*\\.(sas7bcat|xml|positions\\.csv)"))
                        .toList()
                : List.of();
        return found.size() == 1 ? location.at(found.get(0)) : location;
    }

    /** The members of a zip file that is no workbook; empty for anything else. */
    private static List<String> zipped(Location location) throws IOException {
        if (location.part() != null || !Zip.startsIn(new Head(location.file(), SIGNATURE))) {
            return List.of();
        }
        try (Zip zip = new Zip(location.file(), location.name())) {
            return zip.members().contains(Workbook.MAIN_PART) ? List.of() : zip.members();
        }
    }

    /** Null for a file that has no members. */
    private @Nullable List<String> names(Location holder) throws IOException {
        List<String> members = zipped(holder);
        if (!members.isEmpty()) {
            return members;
        }
        try (FileInput in = new FileInput(unpack(holder).file(), holder.name())) {
            return TransportMembers.startHere(in) ? TransportMembers.names(in) : null;
        }
    }

    /** The file itself or a copy, for the readers that need one on a disk. */
    Path onDisk(Path file) throws IOException {
        return isOnDisk(file) ? file : copy(file);
    }

    private static boolean isOnDisk(Path file) {
        return file.getFileSystem() == FileSystems.getDefault();
    }

    private Path copy(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return scratch.write(in::transferTo);
        }
    }
}
