package org.halfsample.design;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.halfsample.design.known.PresetNames;
import org.halfsample.design.known.UsualNames;
import org.halfsample.table.DataSource;
import org.halfsample.table.Phrases;
import org.halfsample.table.RowCursor;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;

/**
 * Notices replicate weights in data whose design is about to be made without them. Those of a known survey are always
 * named. Others are named only to a user who gives no PSUs, since a file may well offer both ways.
 */
final class IgnoredReplicates {
    private static final int FEWEST_COLUMNS = 4;
    private static final int ROWS_LOOKED_AT = 200;

    private IgnoredReplicates() {}

    static List<String> warnings(DataSource data, String weight, boolean hasPsus) {
        List<String> warnings = List.of();
        for (Map.Entry<String, SortedMap<Integer, String>> run :
                UsualNames.runs(data.schema(), weight).entrySet()) {
            String prefix = run.getKey();
            List<String> columns = List.copyOf(run.getValue().tailMap(1).values());
            for (Preset preset : Preset.values()) {
                if (PresetNames.describes(preset, weight, prefix, columns.size())) {
                    return warning(
                            columns,
                            "the preset '" + Phrases.keyword(preset) + "' "
                                    + Setting.hint(Setting.SUPPLYING_STEP, Setting.PRESET) + ".");
                }
            }
            if (!hasPsus
                    && warnings.isEmpty()
                    && columns.size() >= FEWEST_COLUMNS
                    && (UsualNames.suitsReplicates(prefix) || prefix.startsWith(weight.toLowerCase(Locale.ROOT)))
                    && followTheWeight(data, weight, columns)) {
                warnings = warning(
                        columns,
                        "the survey's method or preset "
                                + Setting.hint(
                                        Setting.SUPPLYING_STEP,
                                        Setting.REPLICATE_PREFIX,
                                        Setting.METHOD,
                                        Setting.PRESET)
                                + ".");
            }
        }
        return warnings;
    }

    private static List<String> warning(List<String> columns, String how) {
        return List.of("Columns '" + columns.get(0) + "' to '" + columns.get(columns.size() - 1)
                + "' look like replicate weights, and this design ignores them, so its standard errors may be far off."
                + " Make the design from those columns, with " + how);
    }

    /** Under every scheme a row's replicate weights average about its full weight, and its multipliers about 1. */
    private static boolean followTheWeight(DataSource data, String weight, List<String> columns) {
        Schema schema = data.schema();
        int[] positions = columns.stream().mapToInt(schema::indexOf).toArray();
        int[] wanted = Stream.concat(Stream.of(weight), columns.stream())
                .mapToInt(schema::indexOf)
                .sorted()
                .toArray();
        int rows = 0;
        int weights = 0;
        int multipliers = 0;
        try (RowCursor row = data.open(wanted)) {
            while (rows < ROWS_LOOKED_AT && row.next()) {
                double full = row.number(schema.indexOf(weight));
                double mean = Arrays.stream(positions).mapToDouble(row::number).sum() / positions.length;
                rows += full > 0 ? 1 : 0;
                weights += Math.abs(mean / full - 1) < 0.3 ? 1 : 0;
                multipliers += full > 0 && Math.abs(mean - 1) < 0.1 ? 1 : 0;
            }
        } catch (NumberFormatException e) {
            // Columns that hold text are no weights.
            return false;
        }
        return Math.max(weights, multipliers) > 0.75 * rows;
    }
}
