package org.halfsample.design;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.halfsample.design.known.PresetNames;
import org.halfsample.design.scheme.SuppliedColumns;
import org.halfsample.table.InputException;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/**
 * What was said of the columns that hold supplied replicates.
 *
 * @param weight the full-sample weight
 * @param prefix their prefix, if it was given
 * @param selection or the columns themselves
 * @param preset the survey, whose own names hold otherwise
 * @param multipliers whether they multiply the full-sample weight
 */
record ColumnChoice(
        String weight,
        @Nullable String prefix,
        List<String> selection,
        @Nullable Preset preset,
        boolean multipliers) {
    /** The columns in these data. The first may yet prove to be the full-sample weight again. */
    SuppliedColumns in(Schema data) {
        List<String> names = names(data);
        SuppliedColumns.Content content =
                multipliers ? SuppliedColumns.Content.MULTIPLIERS : SuppliedColumns.Content.WEIGHTS;
        return new SuppliedColumns(
                names,
                preset == Preset.MEPS ? SuppliedColumns.Content.FLAGS : content,
                preset == Preset.SCF ? counts(data, names) : List.of());
    }

    private List<String> names(Schema data) {
        data.requireNumbers(weight);
        List<String> columns = selection.isEmpty()
                ? List.copyOf(numbered(data).values())
                : selection.stream().filter(name -> !name.equals(weight)).toList();
        if (columns.size() < 2) {
            throw new InputException(
                    "There "
                            + (columns.isEmpty()
                                    ? "is no replicate column."
                                    : "is only one replicate column, '" + columns.get(0) + "'."),
                    "A variance needs at least two; check the prefix or the selection.");
        }
        columns.forEach(data::requireNumbers);
        return columns;
    }

    /** The SCF says in MM1, MM2, ... how often the bootstrap drew a row, and leaves that out of its weights. */
    private List<String> counts(Schema data, List<String> names) {
        SortedMap<Integer, String> counts = ReplicateColumns.numbered(data, "MM", weight);
        return names.stream()
                .map(name -> {
                    String digits = name.replaceFirst("^.*\\D", "");
                    String count = digits.matches("\\d{1,9}") ? counts.get(Integer.valueOf(digits)) : null;
                    if (count == null) {
                        throw new InputException(
                                "There is no column 'MM" + digits + "', which says how often replicate '" + name
                                        + "' drew each row.",
                                "Join the SCF's file of replicate weights with all its columns.");
                    }
                    data.requireNumbers(count);
                    return count;
                })
                .toList();
    }

    /** Whether the first column has the number 0. */
    boolean startsAtZero(Schema data) {
        return selection.isEmpty()
                ? numbered(data).firstKey() == 0
                : names(data).get(0).matches("(.*\\D)?0+");
    }

    private SortedMap<Integer, String> numbered(Schema data) {
        List<String> usual = preset == null ? List.of() : PresetNames.prefixes(preset, weight);
        List<String> prefixes = prefix == null ? usual : List.of(prefix);
        if (prefixes.isEmpty()) {
            throw new InputException(
                    "Nothing says which columns hold the replicate weights"
                            + (preset == null ? "" : " of '" + weight + "'") + ".",
                    "Give their prefix " + Setting.REPLICATE_PREFIX.hint() + " or select them."
                            + (preset == Preset.TIMSS || preset == Preset.PIRLS
                                    ? " If the file has only JKZONE and JKREP, generate JK2 replicates from those."
                                    : ""));
        }
        SortedMap<Integer, String> found = prefixes.stream()
                .map(candidate -> ReplicateColumns.numbered(data, candidate, weight))
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElseGet(TreeMap::new);
        ReplicateColumns.requireRun(found, prefixes, data);
        return found;
    }
}
