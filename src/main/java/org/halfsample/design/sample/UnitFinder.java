package org.halfsample.design.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.halfsample.table.Grouping;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.RowNumbers;
import org.halfsample.table.Scan;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/** Finds the variance unit of each row of a scan, and refuses rows that the design did not see. */
final class UnitFinder {
    private static final String WHOLE_SAMPLE =
            "Make the design from the whole sample, and do not recode its columns afterwards.";

    private final SampleStructure structure;
    private final Scan scan;
    private final PsuIndex index;
    private final KeyedRows keyed;
    // By whole keys, or by strata alone where rows are found by their names.
    private final Grouping grouping;
    private final @Nullable RowNumbers rowNumbers;
    private final long[] unseenRows;
    private final int[] unitOfPsu;
    private final int[] units = new int[Scan.BATCH_ROWS];
    private final List<Label> strata = new ArrayList<>();
    // The PSU, or the stratum, of each group.
    private int[] found = new int[64];
    private int groups;
    // Both are set by the first row that does not fit its key. The refusal waits to see if the rows only moved.
    private @Nullable InputException misfit;
    private @Nullable MovedRows moved;

    UnitFinder(SampleStructure structure, Scan scan, KeyedRows keyed) {
        this.structure = structure;
        this.keyed = keyed;
        this.scan = scan;
        this.index = structure.index();
        this.rowNumbers = index.byRow() != null ? structure.columns().numbersIn(scan) : null;
        this.grouping = new Grouping(
                rowNumbers == null
                        ? structure.columns().in(scan)
                        : structure.columns().strataIn(scan));
        this.unseenRows = index.rows();
        this.unitOfPsu = index.units();
    }

    int[] read(int rows, double[] weights, int[] marks) {
        int[] group = grouping.read(rows);
        if (found.length < grouping.size()) {
            found = Arrays.copyOf(found, 2 * grouping.size());
        }
        RowIndex byRow = index.byRow();
        if (byRow == null || rowNumbers == null) {
            readByKeys(rows, group, weights);
        } else {
            readByNames(rows, group, byRow, rowNumbers, weights, marks);
        }
        return units;
    }

    private void readByKeys(int rows, int[] group, double[] weights) {
        for (; groups < grouping.size(); groups++) {
            PsuKey key = structure.columns().key(grouping.labels(groups));
            found[groups] = index.ofKey(key);
            if (found[groups] < 0) {
                throw unknown(key, grouping.firstRowOf(groups));
            }
        }
        int[] psuOfGroup = found;
        for (int i = 0; i < rows; i++) {
            units[i] = psuOfGroup[group[i]];
        }
        // A loop of its own: a count whose address takes two look-ups holds up the rows after it.
        for (int i = 0; i < rows; i++) {
            place(i, units[i]);
        }
        if (structure.columns().usesRowKeys()) {
            for (int i = 0; i < rows; i++) {
                if (weights[i] != index.weight(found[group[i]])) {
                    throw otherRow(found[group[i]], weights[i], i);
                }
            }
        }
    }

    private void readByNames(int rows, int[] group, RowIndex byRow, RowNumbers names, double[] weights, int[] marks) {
        for (; groups < grouping.size(); groups++) {
            strata.add(structure.columns().stratum(grouping.labels(groups)));
            found[groups] = byRow.stratum(strata.get(groups));
        }
        int[] rowStrata = new int[rows];
        for (int i = 0; i < rows; i++) {
            rowStrata[i] = found[group[i]];
        }
        byRow.find(rows, rowStrata, names, units);
        boolean byKeys = structure.columns().usesRowKeys();
        for (int i = 0; i < rows; i++) {
            int psu = units[i];
            int mark = marks.length == 0 ? 0 : marks[i];
            if (byKeys && !isSameRow(psu, weights[i], mark)) {
                psu = elsewhere(strata.get(group[i]), names, i, weights[i], mark);
            } else if (psu < 0) {
                throw unknown(new PsuKey(strata.get(group[i]), names.name(i), Label.MISSING), i);
            }
            place(i, psu);
        }
    }

    private boolean isSameRow(int psu, double weight, int mark) {
        if (psu < 0 || unseenRows[psu] == 0 || weight != index.weight(psu)) {
            return false;
        }
        int known = keyed.mark(unitOfPsu[psu]);
        return known == 0 || known == mark;
    }

    /** The PSU for a row that does not fit the one of its key. */
    private int elsewhere(Label stratum, RowNumbers names, int i, double weight, int mark) {
        if (misfit == null) {
            misfit = misfit(new PsuKey(stratum, names.name(i), Label.MISSING), i, weight);
            if (keyed.isSymmetric() && MovedRows.areExchangeable(structure)) {
                moved = new MovedRows(structure.psus(), psu -> keyed.mark(unitOfPsu[psu]));
            }
        }
        int psu = moved == null ? -1 : moved.find(stratum, weight, mark, other -> unseenRows[other] > 0);
        if (psu < 0) {
            throw misfit;
        }
        return psu;
    }

    private InputException misfit(PsuKey key, int i, double weight) {
        int psu = units[i];
        if (psu < 0) {
            return unknown(key, i);
        }
        return unseenRows[psu] == 0 ? tooManyRows(structure.psus().get(psu), i) : otherRow(psu, weight, i);
    }

    private void place(int i, int psu) {
        if (--unseenRows[psu] < 0) {
            throw tooManyRows(structure.psus().get(psu), i);
        }
        units[i] = unitOfPsu[psu];
    }

    private InputException unknown(PsuKey key, int i) {
        KeyColumns columns = structure.columns();
        columns.requireComplete(key, () -> scan.where(i));
        return new InputException(
                "The data do not fit the design, which does not know " + columns.describe(key) + ", found in "
                        + scan.where(i) + ".",
                columns.usesRowKeys() ? keyRemedy() : WHOLE_SAMPLE);
    }

    private InputException tooManyRows(Psu psu, int i) {
        return new InputException(
                "The data do not fit the design: " + structure.columns().describe(psu.key()) + " had "
                        + Phrases.count(psu.rows(), "row", "rows") + " when the design was made, and " + scan.where(i)
                        + " is one more.",
                "Check for a join that duplicated rows. " + WHOLE_SAMPLE);
    }

    private InputException otherRow(int psu, double weight, int i) {
        if (weight == index.weight(psu)) {
            return new InputException(
                    "The data do not fit the design: " + scan.where(i)
                            + " differs from the row with that key in a column by which the weights were adjusted.",
                    "Do not recode those columns. " + keyRemedy());
        }
        return new InputException(
                "The data do not fit the design: " + scan.where(i) + " has the weight " + Phrases.number(weight)
                        + ", but the row with that key had " + Phrases.number(index.weight(psu)) + ".",
                keyRemedy());
    }

    /** Refuses fewer rows where rows have moved, or are known by their position alone, and gives the warnings. */
    List<String> finish(long rows, long expected) {
        if (misfit != null && rows < expected) {
            throw misfit;
        }
        if (rows < expected
                && structure.columns().usesRowKeys()
                && !scan.source().hasRowKeys()) {
            throw new InputException(
                    "The design knows rows by their position, and the data have " + Phrases.whole(rows) + " of its "
                            + Phrases.whole(expected) + " rows.",
                    keyRemedy());
        }
        return misfit == null
                ? List.of()
                : List.of("The rows have another order or other keys than when the design was made, so they were"
                        + " matched by stratum, weight and class. Standard errors are right, but any replicate"
                        + " estimates and weights cannot be combined with those from another order. A column that"
                        + " identifies the rows avoids this " + Setting.ID.hint() + ".");
    }

    private static String keyRemedy() {
        return "Each row is its own PSU, so rows must keep their keys and weights."
                + " Give the design a column that identifies"
                + " them " + Setting.ID.hint() + ".";
    }
}
