package org.halfsample.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.table.ColumnInfo;
import org.halfsample.table.ColumnUse;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.LabelColumn;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.RowCursor;
import org.halfsample.table.Scan;
import org.halfsample.table.Schema;
import org.halfsample.table.view.View;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one imputation, in data that hold several copies. Columns keep their positions, so whatever makes the
 * source quick to read is passed on. A pass ends at the copy's last row, and tests no row if the copy is in one piece.
 */
final class StackedCopy implements DataSource {
    private static final int MOST = 1000;

    private final DataSource data;
    private final int selector;
    private final Label copy;
    private final LongSummaryStatistics positions;

    private StackedCopy(DataSource data, int selector, Label copy, LongSummaryStatistics positions) {
        this.data = data;
        this.selector = selector;
        this.copy = copy;
        this.positions = positions;
    }

    /** Finds the copies that a column tells apart, in the order of its values. */
    static Outcome<List<DataSource>> all(DataSource data, String name, SurveyDesign design, Execution execution) {
        if (!(data instanceof View view && view.isFiltered())) {
            return all(data, name, design, execution, copy -> true);
        }
        // Rows are known by their position in their copy, so the filter comes last. It may leave out whole copies.
        Scan scan = new Scan(view);
        LabelColumn labels = scan.labels(name);
        scan.run(execution, count -> {});
        Set<Label> kept =
                IntStream.range(0, labels.size()).mapToObj(labels::label).collect(Collectors.toSet());
        Outcome<List<DataSource>> whole = all(view.allRows(), name, design, execution, kept::contains);
        return new Outcome<>(
                whole.value().stream().<DataSource>map(view::filtering).toList(), whole.warnings());
    }

    private static Outcome<List<DataSource>> all(
            DataSource data, String name, SurveyDesign design, Execution execution, Predicate<Label> wanted) {
        Scan scan = new Scan(data);
        LabelColumn labels = scan.labels(name);
        List<LongSummaryStatistics> byCode = new ArrayList<>();
        long total = scan.run(execution, count -> {
            while (byCode.size() < Math.min(MOST, labels.size())) {
                byCode.add(new LongSummaryStatistics());
            }
            for (int i = 0; i < count && labels.size() <= MOST; i++) {
                byCode.get(labels.codes()[i]).accept(scan.position(i));
            }
        });
        SortedMap<Label, LongSummaryStatistics> extents = new TreeMap<>();
        for (int code = 0; code < byCode.size(); code++) {
            extents.computeIfAbsent(labels.label(code), label -> new LongSummaryStatistics())
                    .combine(byCode.get(code));
        }
        extents.keySet().removeIf(wanted.negate());
        if (labels.size() > MOST || extents.size() < 2 || extents.containsKey(Label.MISSING)) {
            throw new InputException(
                    "Column '" + name + "' must number from 2 to " + Phrases.whole(MOST)
                            + " imputations and have no missing values.",
                    "Choose the column that says which copy of the data a row belongs to.");
        }
        if (extents.firstKey().number() == 0) {
            throw new InputException(
                    "Column '" + name + "' holds 0, which Stata, SPSS and R use for the data before imputation.",
                    "Filter those rows out, or number the imputations from 1.");
        }
        if (!design.steps().isEmpty() && design.rows() >= total) {
            throw new InputException(
                    "The design's weights were adjusted on all imputations together, so each has only a share"
                            + " of the population.",
                    "Make and adjust the design on the rows of one imputation.");
        }
        int selector = data.schema().indexOf(name);
        List<DataSource> copies = extents.entrySet().stream()
                .<DataSource>map(extent -> new StackedCopy(data, selector, extent.getKey(), extent.getValue()))
                .toList();
        return new Outcome<>(copies, unequalSizes(name, extents));
    }

    private static List<String> unequalSizes(String name, Map<Label, LongSummaryStatistics> extents) {
        Comparator<Map.Entry<Label, LongSummaryStatistics>> bySize =
                Comparator.comparingLong(extent -> extent.getValue().getCount());
        Map.Entry<Label, LongSummaryStatistics> least = Collections.min(extents.entrySet(), bySize);
        Map.Entry<Label, LongSummaryStatistics> most = Collections.max(extents.entrySet(), bySize);
        if (bySize.compare(least, most) == 0) {
            return List.of();
        }
        return List.of("The imputations in column '" + name + "' differ in size: imputation " + least.getKey() + " has "
                + Phrases.count(least.getValue().getCount(), "row", "rows") + ", and imputation " + most.getKey()
                + " has "
                + Phrases.whole(most.getValue().getCount())
                + ". That is right only after a filter on an imputed column; otherwise give each all of the rows.");
    }

    @Override
    public Schema schema() {
        return data.schema();
    }

    @Override
    public boolean hasRowKeys() {
        return data.hasRowKeys();
    }

    @Override
    public Optional<Executor> readerThread() {
        return data.readerThread();
    }

    @Override
    public ColumnInfo info(int column) {
        return data.info(column);
    }

    @Override
    public String describeRow(long position) {
        return "row " + (position + 1) + " of imputation " + copy;
    }

    @Override
    public RowCursor open(int[] columns) {
        return openFor(ColumnUse.any(columns, schema()));
    }

    @Override
    public RowCursor openFor(ColumnUse use) {
        boolean inOnePiece = positions.getMax() - positions.getMin() + 1 == positions.getCount();
        int[] tested = inOnePiece ? new int[0] : new int[] {selector};
        return new Rows(data.openFor(use.and(new int[0], tested).in(schema(), column -> column)), inOnePiece);
    }

    /** A pass over the copy's rows. */
    private final class Rows implements RowCursor {
        private final RowCursor rows;
        private final boolean inOnePiece;
        private final boolean numbered = schema().columns().get(selector).type().fitsDouble();
        private final double number = copy.number();
        private long position = -1;

        Rows(RowCursor rows, boolean inOnePiece) {
            this.rows = rows;
            this.inOnePiece = inOnePiece;
        }

        @Override
        public boolean next() {
            while (position < positions.getMax() && rows.next()) {
                if (++position >= positions.getMin() && (inOnePiece || isSelected())) {
                    return true;
                }
            }
            return false;
        }

        private boolean isSelected() {
            return numbered ? rows.number(selector) == number : copy.shown().equals(rows.text(selector));
        }

        @Override
        public double number(int column) {
            return rows.number(column);
        }

        @Override
        public boolean copyNumbers(int[] columns, double[][] arrays, int at) {
            return rows.copyNumbers(columns, arrays, at);
        }

        @Override
        public @Nullable String text(int column) {
            return rows.text(column);
        }

        @Override
        public Label label(int column) {
            return rows.label(column);
        }

        @Override
        public String key() {
            return rows.key();
        }

        @Override
        public double progress() {
            return (position + 1.0) / (positions.getMax() + 1);
        }

        @Override
        public void close() {
            rows.close();
        }
    }
}
