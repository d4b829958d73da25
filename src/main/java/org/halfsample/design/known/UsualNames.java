package org.halfsample.design.known;

import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.halfsample.table.ColumnType;
import org.halfsample.table.Internal;
import org.halfsample.table.Schema;

/** What producers commonly call the columns of a design. */
@Internal
public final class UsualNames {
    public static final Pattern WEIGHT = anyCase(".*(weight|wgt).*|wt.*|.*[_.]wt|finalwt|w_fstuwt");
    public static final Pattern STRATA = anyCase(".*strat(um|a).*|(.*[_.])?strat(id)?|sdmvstra|.*ststr|varstr");
    public static final Pattern PSU = anyCase(".*psu.*|cluster(_?id)?");

    private static final Pattern REPLICATE = anyCase("wt|wgt|weight|rep|brr|jk|boot|bs|rw|fay|sdr");
    private static final Pattern NUMBERED = Pattern.compile("(.*\\D)(\\d{1,9})");

    private UsualNames() {}

    static Pattern anyCase(String names) {
        return Pattern.compile(names, Pattern.CASE_INSENSITIVE);
    }

    /** Whether replicate weights might have this prefix. */
    public static boolean suitsReplicates(String prefix) {
        return REPLICATE.matcher(prefix).find();
    }

    /** The numbered columns that may hold numbers, but for one, by their prefix in lower case and by their number. */
    public static Map<String, SortedMap<Integer, String>> runs(Schema data, String except) {
        Map<String, SortedMap<Integer, String>> runs = new TreeMap<>();
        for (String name : data.names()) {
            Matcher match = NUMBERED.matcher(name);
            if (match.matches() && !name.equals(except) && data.column(name).type() != ColumnType.TEXT) {
                runs.computeIfAbsent(match.group(1).toLowerCase(Locale.ROOT), prefix -> new TreeMap<>())
                        .put(Integer.parseInt(match.group(2)), name);
            }
        }
        return runs;
    }
}
