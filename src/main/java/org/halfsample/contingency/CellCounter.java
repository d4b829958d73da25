package org.halfsample.contingency;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.halfsample.analysis.Accumulator;
import org.halfsample.analysis.Extents;
import org.halfsample.analysis.Pass;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.kernel.Domains;
import org.halfsample.replicate.kernel.Tally;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.LabelColumn;
import org.halfsample.table.PairIndex;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;

/** Finds each domain's {@link CellCounts} for some columns, in one pass. Incomplete rows are left out. */
final class CellCounter implements Accumulator<Map<List<Label>, CellCounts>> {
    private static final int MOST_LEVELS = 500;

    private final Pass pass;
    private final List<String> names;
    private final Domains domains;
    private final List<LabelColumn> columns;
    private final List<PairIndex> crossings;
    private final Tally tally;
    private final Extents extents;
    private final int[] cells = new int[Scan.BATCH_ROWS];
    private long[] rows = {};
    private long incomplete;

    CellCounter(Pass pass, List<String> by, List<String> names) {
        this.pass = pass;
        this.names = names;
        this.domains = pass.domains(by);
        this.columns = names.stream().map(pass::labels).toList();
        this.crossings = names.stream().map(name -> new PairIndex()).toList();
        this.tally = pass.tally();
        this.extents = pass.extents();
        tally.addTerm();
    }

    private int size() {
        return crossings.get(crossings.size() - 1).size();
    }

    @Override
    public void read(int count) {
        System.arraycopy(domains.cells(), 0, cells, 0, count);
        for (int c = 0; c < columns.size(); c++) {
            cross(columns.get(c), crossings.get(c), count);
        }
        if (rows.length < size()) {
            rows = Arrays.copyOf(rows, 2 * size());
        }
        double[] full = pass.weights().full();
        for (int i = 0; i < count; i++) {
            if (cells[i] >= 0 && full[i] != 0) {
                rows[cells[i]]++;
            }
        }
        extents.read(count, cells, size());
        tally.setCells(cells, size());
    }

    private void cross(LabelColumn column, PairIndex crossing, int count) {
        if (column.size() > MOST_LEVELS) {
            throw new InputException(
                    "Column '" + column.column().name() + "' has more than " + MOST_LEVELS
                            + " categories, which is the limit in a table.",
                    "If it is continuous, put it into classes first.");
        }
        for (int i = 0; i < count; i++) {
            boolean missing = column.at(i).isMissing();
            incomplete += cells[i] >= 0 && missing ? 1 : 0;
            cells[i] = cells[i] < 0 || missing ? -1 : crossing.numberOf(cells[i], column.codes()[i]);
        }
    }

    /** The counts of the domains that have a complete row with a full-sample weight, under their labels. */
    @Override
    public Map<List<Label>, CellCounts> finish(Execution execution) {
        CellCounts[] found = new CellCounts[domains.size()];
        Arrays.setAll(found, domain -> new CellCounts(pass.replicates()));
        for (int cell = 0; cell < size(); cell++) {
            Label[] labels = new Label[columns.size()];
            int rest = cell;
            for (int c = labels.length - 1; c >= 0; c--) {
                labels[c] = columns.get(c).label(crossings.get(c).second(rest));
                rest = crossings.get(c).first(rest);
            }
            found[rest].put(List.of(labels), Series.total(tally, cell, 0), rows[cell], extents.of(cell));
        }
        pass.leftOut(incomplete);
        Map<List<Label>, CellCounts> filled = new LinkedHashMap<>();
        String needed = "a value in each of " + Phrases.list(names);
        for (int domain : pass.filled(domains, own -> found[own].hasRows(), needed)) {
            filled.put(domains.labels(domain), found[domain]);
        }
        return filled;
    }
}
