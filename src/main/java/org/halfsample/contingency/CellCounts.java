package org.halfsample.contingency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.weights.RowWeights;
import org.halfsample.replicate.kernel.Domains;
import org.halfsample.replicate.kernel.Tally;
import org.halfsample.replicate.kernel.Totals;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.LabelColumn;
import org.halfsample.table.PairIndex;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;

/**
 * The weighted size of each combination of some columns, in every domain and replicate. Incomplete rows are left out.
 */
final class CellCounts {
    private static final int MOST_LEVELS = 500;

    private final Domains domains;
    private final List<LabelColumn> columns;
    private final List<PairIndex> crossings;
    private final Tally tally;
    private final int[] cells = new int[Scan.BATCH_ROWS];
    private final Map<Integer, Map<List<Label>, Integer>> cellsOfDomains = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private long[] rows = {};
    private long incomplete;

    /** Scans the data. */
    CellCounts(DataSource data, SurveyDesign design, List<String> by, List<String> names, Execution execution) {
        Scan scan = new Scan(data);
        RowWeights weights = new RowWeights(design, scan);
        Totals totals = new Totals(weights, execution);
        this.domains = new Domains(scan, by);
        this.columns = names.stream().map(scan::labels).toList();
        this.crossings = names.stream().map(name -> new PairIndex()).toList();
        this.tally = totals.tally();
        tally.addTerm();
        scan.run(execution, count -> {
            weights.read(count);
            read(count, weights);
            totals.add(count);
        });
        warnings.addAll(totals.finish());
        IntStream.range(0, size()).forEach(this::file);
        if (domains().length == 0) {
            throw new InputException(
                    "No row has a weight and a value in each of " + Phrases.list(names) + ".",
                    "Check those columns, and any filter before this step.");
        }
        if (incomplete > 0) {
            warnings.add(Phrases.count(incomplete, "row was", "rows were") + " left out for a missing value.");
        }
    }

    private int size() {
        return crossings.get(crossings.size() - 1).size();
    }

    private void read(int count, RowWeights weights) {
        System.arraycopy(domains.read(count, weights.live()), 0, cells, 0, count);
        for (int c = 0; c < columns.size(); c++) {
            cross(columns.get(c), crossings.get(c), count);
        }
        if (rows.length < size()) {
            rows = Arrays.copyOf(rows, 2 * size());
        }
        for (int i = 0; i < count; i++) {
            if (cells[i] >= 0 && weights.full()[i] != 0) {
                rows[cells[i]]++;
            }
        }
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

    private void file(int cell) {
        Label[] labels = new Label[columns.size()];
        int rest = cell;
        for (int c = labels.length - 1; c >= 0; c--) {
            labels[c] = columns.get(c).label(crossings.get(c).second(rest));
            rest = crossings.get(c).first(rest);
        }
        cellsOfDomains.computeIfAbsent(rest, domain -> new HashMap<>()).put(List.of(labels), cell);
    }

    private Map<List<Label>, Integer> cellsOf(int domain) {
        return cellsOfDomains.getOrDefault(domain, Map.of());
    }

    /** The domains that have a complete row with a full-sample weight, in the order of their labels. */
    int[] domains() {
        return Arrays.stream(domains.sorted())
                .filter(domain -> cellsOf(domain).values().stream().anyMatch(cell -> rows[cell] > 0))
                .toArray();
    }

    List<Label> labels(int domain) {
        return domains.labels(domain);
    }

    /** The levels that a column has in a domain, in order. */
    List<Label> levels(int domain, int column) {
        return cellsOf(domain).keySet().stream()
                .map(labels -> labels.get(column))
                .distinct()
                .sorted()
                .toList();
    }

    /** A cell's size in the full sample and each replicate. */
    double[] totals(int domain, List<Label> cell) {
        return tally.totals(cellsOf(domain).getOrDefault(cell, size()), 0);
    }

    long rows(int domain, List<Label> cell) {
        Integer found = cellsOf(domain).get(cell);
        return found == null ? 0 : rows[found];
    }

    List<String> warnings() {
        return warnings;
    }
}
