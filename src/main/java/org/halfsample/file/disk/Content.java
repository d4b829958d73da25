package org.halfsample.file.disk;

import java.io.IOException;
import java.io.OutputStream;
import org.halfsample.table.Internal;

/** What a file is to hold. */
@Internal
public interface Content {
    /** Writes it all, and flushes whatever it puts in front of the stream. */
    void writeTo(OutputStream out) throws IOException;
}
