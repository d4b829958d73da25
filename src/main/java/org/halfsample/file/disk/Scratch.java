package org.halfsample.file.disk;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;

/** The temporary files of one run, which only its user can read. They are deleted at its end, also after Ctrl-C. */
@Internal
public final class Scratch {
    private final List<Path> files = new ArrayList<>();

    /** A new file with this content. An IOException is a failure to read the content, never one to write it. */
    public Path write(Content content) throws IOException {
        Path file = create();
        try (OutputStream out = new BufferedOutputStream(new Sink(Files.newOutputStream(file)), 1 << 16)) {
            content.writeTo(out);
        }
        return file;
    }

    private Path create() {
        try {
            Path file = Files.createTempFile("halfsample", null);
            file.toFile().deleteOnExit();
            files.add(file);
            return file;
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private static InputException unwritable(IOException cause) {
        return new InputException(
                "A working copy of the input cannot be written in " + System.getProperty("java.io.tmpdir") + ": "
                        + Failures.reason(cause) + ".",
                "Make room there, or name another folder with JAVA_OPTS=-Djava.io.tmpdir=FOLDER.",
                cause);
    }

    public void delete() {
        for (Path file : files) {
            file.toFile().delete();
        }
    }

    /** Tells a full disk from a damaged input. */
    private static final class Sink extends FilterOutputStream {
        Sink(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int from, int length) {
            try {
                out.write(bytes, from, length);
            } catch (IOException e) {
                throw unwritable(e);
            }
        }
    }
}
