package org.halfsample.file.binary;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;

/**
 * Buffered reading at any position of a file. Every length is checked against the file's size before anything is
 * allocated, so no damaged count can ask for more memory than the file has bytes.
 */
@Internal
public final class FileInput implements AutoCloseable {
    /** The most bytes in a row, a page, a text or a table of labels. */
    public static final int LONGEST_PIECE = 1 << 28;

    private static final String FETCH_AGAIN = "Download or copy it again, or save it anew in the program that made it.";

    private final Path path;
    private final String name;
    private final SeekableByteChannel channel;
    private final long size;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).limit(0);
    private long bufferStart;

    public FileInput(Path path, String name) {
        this.path = path;
        this.name = name;
        try {
            this.channel = Files.newByteChannel(path);
            this.size = channel.size();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** A second reader of the same file, at its start. */
    public FileInput another() {
        FileInput other = new FileInput(path, name);
        other.order(order());
        return other;
    }

    public String name() {
        return name;
    }

    public long size() {
        return size;
    }

    public long position() {
        return bufferStart + buffer.position();
    }

    public long remaining() {
        return size - position();
    }

    public ByteOrder order() {
        return buffer.order();
    }

    public void order(ByteOrder order) {
        buffer.order(order);
    }

    public void seek(long position) {
        if (position < 0 || position > size) {
            throw cutShort();
        }
        if (position >= bufferStart && position <= bufferStart + buffer.limit()) {
            buffer.position((int) (position - bufferStart));
        } else {
            bufferStart = position;
            buffer.limit(0);
        }
    }

    public void skip(long bytes) {
        require(bytes, 1);
        seek(position() + bytes);
    }

    /** Refuses the file unless this many items of this size can still follow. */
    public void require(long count, long bytesEach) {
        if (count < 0 || bytesEach < 0) {
            throw damaged("it states a negative length");
        }
        if (bytesEach > 0 && count > remaining() / bytesEach) {
            throw cutShort();
        }
    }

    public int unsignedByte() {
        return ready(1).get() & 0xFF;
    }

    public int unsignedShort() {
        return ready(2).getShort() & 0xFFFF;
    }

    public int int32() {
        return ready(4).getInt();
    }

    public long unsignedInt() {
        return Integer.toUnsignedLong(int32());
    }

    public long int64() {
        return ready(8).getLong();
    }

    public byte[] bytes(long length) {
        require(length, 1);
        byte[] bytes = allocate(length);
        read(bytes, 0, bytes.length);
        return bytes;
    }

    /** The next bytes, to be taken apart in the file's byte order. */
    public ByteBuffer block(long length) {
        return ByteBuffer.wrap(bytes(length)).order(order());
    }

    /** Room for a piece whose length the file states. */
    public byte[] allocate(long length) {
        if (length < 0 || length > LONGEST_PIECE) {
            throw damaged("it states a length of " + length + " bytes for one row or text");
        }
        return new byte[(int) length];
    }

    public void read(byte[] target, int offset, int length) {
        int done = 0;
        while (done < length) {
            int part = Math.min(length - done, ready(1).remaining());
            buffer.get(target, offset + done, part);
            done += part;
        }
    }

    /** Whether this text, a character to a byte, comes next. */
    public boolean isAt(String text) {
        return isAhead(0, text);
    }

    /** Whether this text comes after so many further bytes. The position stays. */
    public boolean isAhead(int distance, String text) {
        int length = text.length();
        if (remaining() - distance < length) {
            return false;
        }
        int from = ready(distance + length).position() + distance;
        return buffer.get(from) == (byte) text.charAt(0)
                && Arrays.equals(
                        buffer.array(), from, from + length, text.getBytes(StandardCharsets.ISO_8859_1), 0, length);
    }

    /** Passes over a text that must come next. */
    public void expect(String text) {
        require(text.length(), 1);
        if (!isAt(text)) {
            throw damaged("'" + text + "' is due at byte " + position());
        }
        skip(text.length());
    }

    private ByteBuffer ready(int bytes) {
        if (buffer.remaining() < bytes) {
            refill(bytes);
        }
        return buffer;
    }

    private void refill(int bytes) {
        bufferStart = position();
        buffer.compact();
        try {
            channel.position(bufferStart + buffer.position());
            while (buffer.position() < bytes) {
                if (channel.read(buffer) < 0) {
                    throw cutShort();
                }
            }
        } catch (IOException e) {
            throw unreadable(e);
        } finally {
            buffer.flip();
        }
    }

    public InputException cutShort() {
        return new InputException(name + " is cut short or damaged: it ends before its contents do.", FETCH_AGAIN);
    }

    public InputException damaged(String finding) {
        return new InputException(name + " is damaged: " + finding + ".", FETCH_AGAIN);
    }

    /** The refusal of a sound file of a kind that is not read. */
    public InputException unsupported(String finding, String remedy) {
        return new InputException(name + " " + finding + ".", remedy);
    }

    private InputException unreadable(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new InputException("There is no file " + name + ".", "Check its name and folder.", cause);
        }
        String reason = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return new InputException(
                name + " cannot be read: " + reason + ".", "Check that it is a file that you may read.", cause);
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }
}
