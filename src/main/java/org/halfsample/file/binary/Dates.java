package org.halfsample.file.binary;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import org.halfsample.table.Internal;

/** The ways in which the programs count a date, or a date and time, from an epoch. */
@Internal
public enum Dates {
    DAYS(1960, 1, 1, 86_400, false),
    SECONDS(1960, 1, 1, 1, true),
    SECONDS_AS_DAY(1960, 1, 1, 1, false),
    MILLISECONDS(1960, 1, 1, 0.001, true),
    SPSS_SECONDS(1582, 10, 14, 1, true),
    SPSS_SECONDS_AS_DAY(1582, 10, 14, 1, false),
    UNIX_DAYS(1970, 1, 1, 86_400, false),
    UNIX_MILLISECONDS(1970, 1, 1, 1e-3, true),
    UNIX_MICROSECONDS(1970, 1, 1, 1e-6, true),
    UNIX_NANOSECONDS(1970, 1, 1, 1e-9, true);

    // About 30 million years.
    private static final double MOST_SECONDS = 1e15;

    private final LocalDateTime epoch;
    private final double unit;
    private final boolean withTime;

    Dates(int year, int month, int day, double unit, boolean withTime) {
        this.epoch = LocalDate.of(year, month, day).atStartOfDay();
        this.unit = unit;
        this.withTime = withTime;
    }

    public boolean withTime() {
        return withTime;
    }

    /** In ISO 8601, to the millisecond; a {@link DateTimeException} if the count is beyond any calendar. */
    public String text(double count) {
        double seconds = count * unit;
        if (Math.abs(seconds) > MOST_SECONDS) {
            throw new DateTimeException("Out of range: " + count);
        }
        LocalDateTime moment = epoch.plus(Math.round(seconds * 1000), ChronoUnit.MILLIS);
        return moment.format(withTime ? DateTimeFormatter.ISO_LOCAL_DATE_TIME : DateTimeFormatter.ISO_LOCAL_DATE);
    }
}
