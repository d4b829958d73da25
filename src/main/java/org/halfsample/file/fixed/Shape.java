package org.halfsample.file.fixed;

import org.halfsample.file.binary.FileInput;

/**
 * What the first lines of a file have in common.
 *
 * @param length the number of positions in each; 0 if they differ
 * @param lines how many lines were looked at
 */
record Shape(int length, int lines) {
    private static final int SAMPLED_LINES = 1000;

    /** Takes the last position that is described, which decides between bytes and characters if both would do. */
    static Shape of(FileInput in, int described) {
        Lines lines = new Lines(in);
        int bytes = -1;
        int characters = -1;
        int count = 0;
        // A last line without a line break may have been cut.
        for (; count < SAMPLED_LINES && lines.next() && (count == 0 || lines.isClosed()); count++) {
            bytes = count == 0 || bytes == lines.length() ? lines.length() : 0;
            characters = count == 0 || characters == lines.characters() ? lines.characters() : 0;
        }
        return new Shape(Math.max(0, bytes <= 0 || characters == described ? characters : bytes), count);
    }
}
