package org.halfsample.file.stata;

import java.nio.ByteOrder;
import java.util.Set;
import org.halfsample.file.binary.Encoding;
import org.halfsample.file.binary.FileInput;
import org.halfsample.table.Internal;

/**
 * The start of a .dta file, and the widths that follow from its release. Source: Stata's manual entry [P] File formats
 * .dta, and its predecessors for the releases before 117.
 *
 * @param release the format's number, which is not Stata's version: Stata 14 writes 118
 * @param variables the number of variables
 * @param rows the number of rows
 */
@Internal
public record StataHeader(int release, int variables, long rows) {
    private static final Set<Integer> UNTAGGED = Set.of(102, 103, 104, 105, 108, 110, 111, 112, 113, 114, 115);
    private static final int FIRST_TAGGED = 117;
    private static final int LAST = 121;

    /** An old file starts with its release, its byte order, a 1 and, from most writers, a 0. No text does. */
    public static boolean startsHere(FileInput in) {
        if (in.isAt("<stata_dta>")) {
            return true;
        }
        boolean ordered = in.isAhead(1, "\1\1") || in.isAhead(1, "\2\1") || in.isAhead(1, "\0\1\0");
        return ordered && UNTAGGED.stream().anyMatch(release -> in.isAt(Character.toString(release)));
    }

    static StataHeader read(FileInput in) {
        return in.isAt("<") ? readTagged(in) : readUntagged(in);
    }

    private static StataHeader readUntagged(FileInput in) {
        int release = in.unsignedByte();
        in.order(in.unsignedByte() == 1 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        in.skip(2);
        StataHeader header =
                new StataHeader(release, in.unsignedShort(), release == 102 ? in.unsignedShort() : in.unsignedInt());
        in.skip(header.labelWidth() + (release >= 105 ? 18 : 0));
        return header;
    }

    private static StataHeader readTagged(FileInput in) {
        in.expect("<stata_dta><header><release>");
        String digits = Encoding.plain(in.bytes(3), 0, 3);
        if (!digits.matches("\\d{3}") || Integer.parseInt(digits) < FIRST_TAGGED) {
            throw in.damaged("it names no release of Stata's format");
        }
        int release = Integer.parseInt(digits);
        if (release > LAST) {
            throw in.unsupported(
                    "has release " + release + " of Stata's format, but the last that Halfsample reads is " + LAST,
                    "Save it in Stata with saveold.");
        }
        in.expect("</release><byteorder>");
        boolean big = in.isAt("MSF");
        in.expect(big ? "MSF" : "LSF");
        in.order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        in.expect("</byteorder><K>");
        int variables = isWide(release) ? in.int32() : in.unsignedShort();
        in.expect("</K><N>");
        long rows = release == FIRST_TAGGED ? in.unsignedInt() : in.int64();
        in.expect("</N><label>");
        in.skip(release == FIRST_TAGGED ? in.unsignedByte() : in.unsignedShort());
        in.expect("</label><timestamp>");
        in.skip(in.unsignedByte());
        in.expect("</timestamp></header>");
        return new StataHeader(release, variables, rows);
    }

    private static boolean isWide(int release) {
        return release == 119 || release == 121;
    }

    /** Whether it allows more than 32,767 variables. */
    boolean isWide() {
        return isWide(release);
    }

    boolean isTagged() {
        return release >= FIRST_TAGGED;
    }

    boolean isUnicode() {
        return release >= 118;
    }

    int nameWidth() {
        if (isUnicode()) {
            return 129;
        }
        return release >= 110 ? 33 : 9;
    }

    int formatWidth() {
        if (release >= 114) {
            return isUnicode() ? 57 : 49;
        }
        return release >= 105 ? 12 : 7;
    }

    int labelWidth() {
        if (isUnicode()) {
            return 321;
        }
        return release >= 108 ? 81 : 32;
    }

    /** Passes over a tag, in the releases that have them. */
    void tag(FileInput in, String tag) {
        if (isTagged()) {
            in.expect(tag);
        }
    }
}
