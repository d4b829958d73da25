package org.halfsample.file.sas;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.halfsample.file.binary.Encoding;
import org.halfsample.file.binary.FileInput;

/**
 * The start of a .sas7bdat file. SAS does not publish the format; what is known of it was worked out by Matthew
 * Shotwell, Clint Cummins and the authors of ReadStat and Parso.
 *
 * @param order the byte order
 * @param word the bytes in an offset or a count: 4 or 8
 * @param encoding SAS's number for the encoding
 * @param length the bytes before the first page
 * @param pageSize the bytes in a page
 * @param pages the number of pages
 * @param bySas false if the release is one that other programs write, which may not align their rows
 */
record SasHeader(ByteOrder order, int word, int encoding, int length, int pageSize, long pages, boolean bySas) {
    private static final int SMALLEST = 512;

    static SasHeader read(FileInput in) {
        byte[] bytes = in.bytes(288);
        ByteBuffer header = ByteBuffer.wrap(bytes);
        in.order(header.get(37) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        header.order(in.order());
        int word = header.get(32) == '3' ? 8 : 4;
        int shift = header.get(35) == '3' ? 4 : 0;
        int length = header.getInt(196 + shift);
        int pageSize = header.getInt(200 + shift);
        long pages = word == 8 ? header.getLong(204 + shift) : header.getInt(204 + shift);
        if (length < SMALLEST || pageSize < SMALLEST || pages < 1) {
            throw in.damaged("its header states an impossible size or number of pages");
        }
        in.seek(length);
        in.require(pages, pageSize);
        String release = Encoding.plain(bytes, 212 + shift + word, 8);
        return new SasHeader(
                in.order(), word, header.get(70) & 0xFF, length, pageSize, pages, !release.matches("[89]\\.0000M0"));
    }
}
