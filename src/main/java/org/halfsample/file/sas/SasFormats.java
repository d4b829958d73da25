package org.halfsample.file.sas;

import java.util.Locale;
import java.util.regex.Pattern;
import org.halfsample.file.binary.Dates;
import org.jspecify.annotations.Nullable;

/** Finds SAS's dates by their display formats. Times of day and durations stay numbers of seconds. */
final class SasFormats {
    private static final String WIDTH = "\\d*+\\.?+\\d*+";
    private static final Pattern DATE = Pattern.compile("(DATE|DAY|DOWNAME|JULDAY|JULIAN|MONNAME|MONTH|MONYY|QTRR?"
            + "|WEEKDAT[EX]|WEEKDAY|WEEK[UVW]|WORDDAT[EX]|YEAR|YYMON|(DDMMYY|MMDDYY|YYMMDD|MMYY|YYMM|YYQR?)[BCDNPS]?"
            + "|([BE]|IS)8601DA|NLDATE[A-Z]*|EURDF(DD|DE|DN|DWN|MN|MY|WDX|WKX)|MINGUO|NENGO)" + WIDTH);
    private static final Pattern DATE_AND_TIME =
            Pattern.compile("(DATETIME|DATEAMPM|MDYAMPM|([BE]|IS)8601(DT|DX|DZ|LX)|NLDATM[A-Z]*|EURDFDT)" + WIDTH);
    private static final Pattern DATE_OF_A_TIME =
            Pattern.compile("(DT(DATE|MONYY|WKDATX|YEAR|YYQC)|([BE]|IS)8601DN)" + WIDTH);

    private SasFormats() {}

    static @Nullable Dates dates(String format) {
        String name = format.toUpperCase(Locale.ROOT);
        if (DATE.matcher(name).matches()) {
            return Dates.DAYS;
        }
        if (DATE_AND_TIME.matcher(name).matches()) {
            return Dates.SECONDS;
        }
        return DATE_OF_A_TIME.matcher(name).matches() ? Dates.SECONDS_AS_DAY : null;
    }
}
