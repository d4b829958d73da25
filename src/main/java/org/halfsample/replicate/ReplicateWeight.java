package org.halfsample.replicate;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.weights.RowWeights;
import org.halfsample.table.Column;
import org.halfsample.table.ColumnType;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Outcome;
import org.halfsample.table.Scan;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;

/**
 * The weight of each row in one replicate at a time, for a loop that repeats another program's analysis. {@link
 * LoopResults} collects what that gives.
 */
public final class ReplicateWeight {
    private static final double ROUNDING = 1e-6;

    private final String name;
    private final boolean dropsRows;

    private ReplicateWeight(String name, boolean dropsRows) {
        this.name = name;
        this.dropsRows = dropsRows;
    }

    /**
     * The weight, for a column of this name.
     *
     * @param name the name of the new column
     * @return the operation
     */
    public static ReplicateWeight named(String name) {
        return new ReplicateWeight(name, false);
    }

    /**
     * For an analysis that takes no weights: marks the rows without a positive weight, by NaN, to be left out. It warns
     * where the rows that remain do not all count the same.
     *
     * @param value whether to mark them, which by default it does not
     * @return a copy with this setting
     */
    public ReplicateWeight withDroppedRows(boolean value) {
        return new ReplicateWeight(name, value);
    }

    /**
     * The column to append to data with this schema.
     *
     * @param data the columns of the data
     * @return the one new column
     * @throws InputException if the name is blank or taken
     */
    public Schema schema(Schema data) {
        if (name.isBlank() || data.has(name)) {
            throw new InputException(
                    name.isBlank() ? "The weight has no name." : "The data already have a column '" + name + "'.",
                    "Choose another name " + Setting.WEIGHT_NAME.hint() + ".");
        }
        return Schema.of(new Column(name, ColumnType.DOUBLE));
    }

    /**
     * Passes on each row's weight, adjustments included, in order, in an array of one that is used again.
     *
     * @param data the rows
     * @param design a design with replicates
     * @param replicate from 0, the full sample, to the design's number of replicates
     * @param execution takes the progress, can cancel, and limits the threads
     * @param rowSink takes each row's weight
     * @return the number of rows, and any warnings
     * @throws InputException if the data do not fit the design, or it has more than 10,000 replicates
     * @throws java.util.concurrent.CancellationException if the execution is cancelled
     */
    public Outcome<Long> write(
            DataSource data, SurveyDesign design, int replicate, Execution execution, Consumer<double[]> rowSink) {
        design.requireReplicates();
        RowWeights.requireDense(design, "A loop");
        Objects.checkIndex(replicate, design.replicates() + 1);
        Scan scan = new Scan(data);
        RowWeights weights = new RowWeights(design, scan, Math.max(1, replicate), replicate + 1);
        double[] buffer = new double[Scan.BATCH_ROWS];
        double[] spare = new double[Scan.BATCH_ROWS];
        double[] row = new double[1];
        DoubleSummaryStatistics counts = new DoubleSummaryStatistics();
        long count = scan.run(execution, rows -> {
            weights.read(rows);
            double[] own = weights.replicate(replicate, buffer, spare);
            for (int i = 0; i < rows; i++) {
                if (own[i] != 0) {
                    counts.accept(replicate == 0 ? own[i] : own[i] / weights.full()[i]);
                }
                row[0] = dropsRows && own[i] <= 0 ? Double.NaN : own[i] + 0.0;
                rowSink.accept(row);
            }
        });
        List<String> warnings = new ArrayList<>(weights.finish());
        if (dropsRows && counts.getMax() - counts.getMin() > ROUNDING * Math.abs(counts.getMin())) {
            warnings.add(unequal(replicate));
        }
        return new Outcome<>(count, warnings);
    }

    private String unequal(int replicate) {
        return replicate == 0
                ? "The weights are unequal, so an analysis that ignores them"
                        + " describes the sample and not the population."
                : "The replicates reweight rows instead of only dropping some, so an analysis that ignores column '"
                        + name
                        + "' gets wrong standard errors. Use that column, or unadjusted BRR with two PSUs or groups in"
                        + " each stratum.";
    }
}
