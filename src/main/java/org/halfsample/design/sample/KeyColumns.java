package org.halfsample.design.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.halfsample.table.IdNumbers;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.KeyNumbers;
import org.halfsample.table.Label;
import org.halfsample.table.LabelColumn;
import org.halfsample.table.RowNumbers;
import org.halfsample.table.Scan;
import org.jspecify.annotations.Nullable;

/**
 * The columns that say which PSU a row is in. With neither a PSU nor an id column, the row's key does.
 *
 * @param strata the column of strata
 * @param psu the column of PSUs
 * @param id the column that identifies rows that are their own PSUs
 * @param secondStage the column of units into which some PSUs are split
 */
@Internal
public record KeyColumns(
        @Nullable String strata,
        @Nullable String psu,
        @Nullable String id,
        @Nullable String secondStage) {
    /** The label of the one stratum of an unstratified sample. */
    public static final Label ALL = Label.of("all");

    public List<String> names() {
        return Stream.of(strata, psu, id, secondStage)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    public boolean rowsArePsus() {
        return psu == null;
    }

    /** Whether a row's PSU follows from its stratum and its own name, which is its key or its id. */
    boolean namesRows() {
        return psu == null && secondStage == null;
    }

    /** Whether rows are their own PSUs, and known only by their keys or positions. */
    public boolean usesRowKeys() {
        return psu == null && id == null;
    }

    /** The column of strata in a scan, or none, as a list that may be changed. */
    List<LabelColumn> strataIn(Scan scan) {
        return new ArrayList<>(strata == null ? List.of() : List.of(scan.labels(strata)));
    }

    /** The columns of a scan whose combinations {@link #key} reads. */
    public List<LabelColumn> in(Scan scan) {
        List<LabelColumn> columns = strataIn(scan);
        String unit = psu != null ? psu : id;
        columns.add(unit == null ? scan.rowKeys() : scan.labels(unit));
        if (secondStage != null) {
            columns.add(scan.labels(secondStage));
        }
        return columns;
    }

    /** The names of a scan's rows, and the numbers in them. */
    RowNumbers numbersIn(Scan scan) {
        return id == null ? scan.keyNumbers() : scan.idNumbers(id);
    }

    /** The number that {@link #numbersIn} gives the row of this name; -1 if it has none. */
    int numberOf(Label row) {
        return id == null ? KeyNumbers.of(row.text()) : IdNumbers.of(row);
    }

    Label stratum(List<Label> labels) {
        return strata == null ? ALL : labels.get(0);
    }

    public PsuKey key(List<Label> labels) {
        int at = strata == null ? 0 : 1;
        return new PsuKey(stratum(labels), labels.get(at), secondStage == null ? Label.MISSING : labels.get(at + 1));
    }

    /** Refuses a row without a stratum or PSU. */
    public void requireComplete(PsuKey key, Supplier<String> where) {
        if (key.stratum().isMissing() || key.psu().isMissing()) {
            boolean stratum = key.stratum().isMissing();
            String unit = psu != null ? "PSU (column '" + psu : "id (column '" + id;
            throw new InputException(
                    "The " + (stratum ? "stratum (column '" + strata : unit) + "') is missing in " + where.get() + ".",
                    "Fill it in, or remove the row if it is not part of the sample.");
        }
    }

    /** "PSU 2 of stratum 17". */
    public String describe(PsuKey key) {
        String part = key.secondStage().isMissing() ? "" : "second-stage unit " + key.secondStage() + " of ";
        String kind = id != null ? "id " : "RowID ";
        return part
                + (psu != null ? "PSU " : kind)
                + key.psu()
                + (strata == null ? "" : " of stratum " + key.stratum());
    }
}
