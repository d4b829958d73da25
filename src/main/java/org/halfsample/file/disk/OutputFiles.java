package org.halfsample.file.disk;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.GZIPOutputStream;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;

/**
 * The files that one run writes, each whole or not at all and never over an input. They are drafted beside their
 * places, and renamed only when the whole run has succeeded.
 */
@Internal
public final class OutputFiles {
    private final List<Path> inputs;
    private final Map<Path, Path> drafts = new LinkedHashMap<>();

    /** Takes the list of the files that are read, which may still grow. */
    public OutputFiles(List<Path> inputs) {
        this.inputs = inputs;
    }

    /** Writes a file, packed if its name ends in .gz. */
    public void write(Path path, Content plain) {
        Content content = Endings.isGzip(path) ? out -> pack(plain, out) : plain;
        try {
            if (isInput(path)) {
                throw new InputException("The output " + path + " is also an input.", "Write to another file.");
            }
            if (isStream(path)) {
                try (OutputStream out =
                        new BufferedOutputStream(Files.newOutputStream(path, StandardOpenOption.APPEND))) {
                    content.writeTo(out);
                }
            } else {
                draft(path, content);
            }
        } catch (UncheckedIOException e) {
            throw Failures.unwritable(path, Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw Failures.unwritable(path, e);
        }
    }

    private static void pack(Content content, OutputStream out) throws IOException {
        GZIPOutputStream packed = new GZIPOutputStream(out, 1 << 16);
        content.writeTo(packed);
        packed.finish();
    }

    /** Whether a file was read, under this name or another. */
    private boolean isInput(Path file) throws IOException {
        for (Path input : inputs) {
            if (Files.isRegularFile(input) && Files.isRegularFile(file) && Files.isSameFile(input, file)) {
                return true;
            }
        }
        return false;
    }

    /** A device or a pipe cannot be replaced, and a file that the shell opened for us must not be. */
    private static boolean isStream(Path path) {
        return Files.exists(path)
                && (!Files.isRegularFile(path) || path.toString().matches("/dev/(std(out|err)|fd/\\d+)"));
    }

    private void draft(Path path, Content content) throws IOException {
        boolean exists = Files.exists(path);
        Path folder = Objects.requireNonNull(path.toAbsolutePath().getParent());
        Path target = exists ? path.toRealPath() : folder.toRealPath().resolve(path.getFileName());
        if (drafts.containsKey(target)) {
            throw new InputException("Two outputs would both go to " + path + ".", "Give each its own file.");
        }
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(path.toString());
        }
        Path draft = target.resolveSibling(".halfsample-" + Long.toHexString(System.nanoTime()) + ".part");
        try (FileChannel file = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            if (draft.getFileSystem() == FileSystems.getDefault()) {
                draft.toFile().deleteOnExit();
            }
            drafts.put(target, draft);
            if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16);
            content.writeTo(out);
            out.flush();
            file.force(false);
        }
    }

    public boolean hasDrafts() {
        return !drafts.isEmpty();
    }

    /** Puts the drafts in their places. */
    public void commit() throws IOException {
        for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
            Files.move(draft.getValue(), draft.getKey(), StandardCopyOption.ATOMIC_MOVE);
        }
        drafts.clear();
    }

    /** Deletes the drafts that were not committed. */
    public void close() {
        for (Path draft : drafts.values()) {
            try {
                Files.deleteIfExists(draft);
            } catch (IOException e) {
                // The failure that left the draft behind is the one to report.
            }
        }
    }
}
