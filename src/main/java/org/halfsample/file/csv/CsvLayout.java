package org.halfsample.file.csv;

import java.util.List;

/**
 * How a text file is laid out.
 *
 * @param delimiter what separates the fields
 * @param marks how numbers are spelt
 * @param names the cells of the header
 * @param header the position of the header's first byte
 * @param body the position after the header's line
 * @param titled whether lines with text were passed over above the header
 */
record CsvLayout(byte delimiter, DecimalMarks marks, List<String> names, long header, long body, boolean titled) {
    int width() {
        return names.size();
    }
}
