package org.halfsample.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;

/**
 * Recognises plausible values by their names. Questionnaires number their items too, so a run of numbered columns
 * counts only if it is also named as plausible values usually are.
 */
final class PlausibleNames {
    private static final Pattern DIGITS = Pattern.compile("\\d{1,3}");
    // PV1MATH, math_pv1 or plausible_value_1, of which two make a set.
    private static final Pattern PLAIN = Pattern.compile("(?i)(.*[^a-z])?pv_?#.*|.*plausible.*");
    // PVLIT1, mathpv1, BSMMAT01 or MRPCM1. Other things can have such names, so a set has at least the usual five.
    private static final Pattern LIKELY = Pattern.compile("(?i).*pv.*|[ab]s[msr][a-z]{3}#|[mrs]rpcm#");
    private static final int USUAL_SET = 5;

    private PlausibleNames() {}

    /** A warning for each set of plausible values of which an analysis reads a single one as an ordinary column. */
    static List<String> warnings(Collection<String> analysed, Schema data) {
        List<String> warnings = new ArrayList<>();
        Set<String> named = new HashSet<>();
        for (String name : analysed.stream().filter(data::has).toList()) {
            for (MatchResult number : DIGITS.matcher(name).results().toList()) {
                String before = name.substring(0, number.start());
                String after = name.substring(number.end());
                String pattern = before + "#" + after;
                int size = size(data, before, after);
                boolean isSet = PLAIN.matcher(pattern).matches()
                        ? size >= 2
                        : size >= USUAL_SET && LIKELY.matcher(pattern).matches();
                if (isSet && Integer.parseInt(number.group()) <= size && named.add(pattern)) {
                    warnings.add("Column '" + name + "' looks like one of " + size + " plausible values, and was"
                            + " analysed alone, which makes standard errors too small. If it is, declare the set as '"
                            + pattern + "' " + Setting.PLAUSIBLE_VALUES.hint() + ".");
                }
            }
        }
        return warnings;
    }

    /** How far the columns with these names are numbered from 1 without a gap. */
    private static int size(Schema data, String before, String after) {
        int next = 1;
        while (data.has(before + next + after) || data.has(before + "0" + next + after)) {
            next++;
        }
        return next - 1;
    }
}
