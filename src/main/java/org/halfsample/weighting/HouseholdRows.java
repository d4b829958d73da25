package org.halfsample.weighting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.halfsample.design.step.Classes;
import org.halfsample.replicate.kernel.KeptCodes;
import org.halfsample.table.Grouping;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;
import org.halfsample.table.Setting;

/** Finds the household of each live row of a scan, and holds that its members start from one weight. */
final class HouseholdRows {
    // Files round their weights.
    private static final double ROUNDING = 1e-6;

    private final Fitting fitting;
    private final List<String> columns;
    private final Grouping grouping;
    private final List<List<Label>> labels = new ArrayList<>();
    private final KeptCodes householdOfRow = new KeptCodes();
    private final int[] batch = new int[Scan.BATCH_ROWS];
    // By group: its household plus one, or 0 until a live row of it is met; and that row's variance unit.
    private int[] households = {};
    private int[] units = {};

    HouseholdRows(Fitting fitting, List<String> columns) {
        this.fitting = fitting;
        this.columns = columns;
        this.grouping = Grouping.of(fitting.scan, columns);
    }

    void add(int rows) {
        int[] groups = grouping.read(rows);
        if (households.length < grouping.size()) {
            households = Arrays.copyOf(households, 2 * grouping.size());
            units = Arrays.copyOf(units, households.length);
        }
        boolean[] live = fitting.weights.live();
        int[] unitOfRow = fitting.weights.units();
        int count = 0;
        for (int i = 0; i < rows; i++) {
            if (live[i]) {
                batch[count++] = place(groups[i], unitOfRow.length == 0 ? 0 : unitOfRow[i], i);
            }
        }
        householdOfRow.add(batch, count);
    }

    private int place(int group, int unit, int i) {
        if (households[group] == 0) {
            Classes.requireComplete(columns, grouping.labels(group), () -> fitting.scan.where(i));
            labels.add(grouping.labels(group));
            households[group] = labels.size();
            units[group] = unit;
        } else if (units[group] != unit) {
            throw new InputException(
                    "The household " + Phrases.classOf(columns, grouping.labels(group))
                            + " lies in more than one PSU, as " + fitting.scan.where(i) + " shows.",
                    "If households are numbered within PSUs, add the columns of strata and PSUs to those of the"
                            + " household " + Setting.HOUSEHOLD.hint()
                            + ". If the design has no PSUs, make the households its PSUs.");
        }
        return households[group] - 1;
    }

    /** After the scan, each live row's household. */
    int[] ofRows() {
        return householdOfRow.at(householdOfRow.present());
    }

    Classes keys() {
        return new Classes(columns, labels);
    }

    /** Refuses a set in which two members of a household have different weights. */
    void requireEqual(int[] ofRows, double[] weights, int set) {
        double[] first = new double[labels.size()];
        Arrays.fill(first, Double.NaN);
        for (int row = 0; row < weights.length; row++) {
            int household = ofRows[row];
            if (Math.abs(weights[row] - first[household]) > ROUNDING * Math.abs(weights[row])) {
                throw new InputException(
                        "The members of the household " + Phrases.classOf(columns, labels.get(household))
                                + " start from different weights" + Fitting.in(set) + ": "
                                + Phrases.number(first[household]) + " and " + Phrases.number(weights[row]) + ".",
                        "Give them the household's weight, and make any earlier adjustment by the household's"
                                + " properties and not by its members'.");
            }
            first[household] = weights[row];
        }
    }
}
