package org.halfsample.design;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.halfsample.design.stored.DesignJson;
import org.halfsample.table.InputException;

/**
 * Stores a design as versioned JSON, the same on the command line and in a KNIME port. Reading gives a design with the
 * same results to the last bit, and never instantiates a class that the text names.
 */
public final class DesignFile {
    private DesignFile() {}

    /**
     * Writes a design in UTF-8.
     *
     * @param design the design to store
     * @param out where it goes; the stream is flushed and left open
     * @throws IOException if the stream fails
     */
    public static void write(SurveyDesign design, OutputStream out) throws IOException {
        DesignJson.write(design, out);
    }

    /**
     * Reads a design that this release or an earlier one wrote.
     *
     * @param in the JSON; the stream is left open
     * @return the design
     * @throws IOException if the stream fails
     * @throws InputException if the text is no design, is damaged, or comes from a later release
     */
    public static SurveyDesign read(InputStream in) throws IOException {
        return DesignJson.read(in);
    }
}
