package org.halfsample.table;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was meant to be. */
@Internal
public final class Spelling {
    private static final int MOST_SLIPS = 3;

    private Spelling() {}

    /** The first of the nearest names, letter case aside; null if even that differs in more than a third. */
    public static @Nullable String nearest(String given, List<String> names) {
        String wanted = given.strip().toLowerCase(Locale.ROOT);
        int fewest = Math.min(MOST_SLIPS, wanted.length() / 3) + 1;
        String nearest = null;
        for (String name : names) {
            String known = name.strip().toLowerCase(Locale.ROOT);
            int slips = Math.abs(known.length() - wanted.length()) < fewest ? slips(wanted, known) : fewest;
            if (slips < fewest) {
                fewest = slips;
                nearest = name;
            }
        }
        return nearest;
    }

    /** The fewest letters to add, drop, change or swap with a neighbour: the optimal string alignment distance. */
    private static int slips(String a, String b) {
        int[][] rows = new int[3][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            int[] row = rows[i % 3];
            int[] above = rows[(i + 2) % 3];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                row[j] = i == 0
                        ? j
                        : Math.min(
                                1 + Math.min(row[j - 1], above[j]),
                                above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], rows[(i + 1) % 3][j - 2] + 1);
                }
            }
        }
        return rows[a.length() % 3][b.length()];
    }
}
