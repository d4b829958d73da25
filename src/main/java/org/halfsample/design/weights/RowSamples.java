package org.halfsample.design.weights;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.halfsample.design.scheme.IndependentSamples;
import org.halfsample.table.Grouping;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;

/** The independent sample of each row of a scan's current batch. */
final class RowSamples {
    private final Scan scan;
    private final List<String> columns;
    private final Grouping groups;
    private final Map<List<Label>, Integer> known = new HashMap<>();
    private final int[] ofRow = new int[Scan.BATCH_ROWS];
    private final int[] rowsOfSample;
    private int[] ofGroup = {};

    RowSamples(Scan scan, IndependentSamples samples) {
        this.scan = scan;
        this.columns = samples.columns();
        this.groups = Grouping.of(scan, columns);
        this.rowsOfSample = new int[samples.blocks()];
        samples.samples().forEach(sample -> known.put(sample.key(), known.size()));
    }

    void read(int rows) {
        if (columns.isEmpty()) {
            rowsOfSample[0] = rows;
            return;
        }
        int[] group = groups.read(rows);
        int met = ofGroup.length;
        ofGroup = Arrays.copyOf(ofGroup, groups.size());
        Arrays.fill(ofGroup, met, ofGroup.length, -1);
        Arrays.fill(rowsOfSample, 0);
        for (int i = 0; i < rows; i++) {
            if (ofGroup[group[i]] < 0) {
                ofGroup[group[i]] = find(groups.labels(group[i]), i);
            }
            ofRow[i] = ofGroup[group[i]];
            rowsOfSample[ofRow[i]]++;
        }
    }

    private int find(List<Label> key, int row) {
        Integer sample = known.get(key);
        if (sample == null) {
            throw new InputException(
                    "The data do not fit the design: it has no sample with " + Phrases.classOf(columns, key)
                            + ", as in " + scan.where(row) + ".",
                    "Keep the samples' codes as they were, or make the design from these data.");
        }
        return sample;
    }

    /** Each row's sample, not to be changed. */
    int[] ofRows() {
        return ofRow;
    }

    /** How many rows of the batch are in a sample. */
    int rowsOf(int sample) {
        return rowsOfSample[sample];
    }
}
