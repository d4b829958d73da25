package org.halfsample.file.spss;

import java.util.List;
import java.util.stream.Stream;
import org.halfsample.file.binary.Dates;
import org.jspecify.annotations.Nullable;

/** SPSS's display formats, which a file packs into three bytes: the kind, the width and the decimals. */
final class SpssFormats {
    private static final List<String> KINDS =
            """
            ? A AHEX COMMA DOLLAR F IB PIBHEX P PIB PK RB RBHEX ? ? Z N E ? ?
            DATE TIME DATETIME ADATE JDATE DTIME WKDAY MONTH MOYR QYR WKYR
            PCT DOT CCA CCB CCC CCD CCE EDATE SDATE MTIME YMDHMS
            """.lines().flatMap(line -> Stream.of(line.split(" "))).toList();

    private SpssFormats() {}

    /** Such as F8.2 or DATE11. */
    static String name(int format) {
        int decimals = format & 0xFF;
        return kind(format) + ((format >> 8) & 0xFF) + (decimals > 0 ? "." + decimals : "");
    }

    /** Times and durations stay numbers of seconds. */
    static @Nullable Dates dates(int format) {
        return switch (kind(format)) {
            case "DATE", "ADATE", "EDATE", "JDATE", "SDATE", "MOYR", "QYR", "WKYR" -> Dates.SPSS_SECONDS_AS_DAY;
            case "DATETIME", "YMDHMS" -> Dates.SPSS_SECONDS;
            default -> null;
        };
    }

    private static String kind(int format) {
        int kind = (format >> 16) & 0xFF;
        return KINDS.get(kind < KINDS.size() ? kind : 0);
    }
}
