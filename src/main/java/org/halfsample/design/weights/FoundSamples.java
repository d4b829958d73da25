package org.halfsample.design.weights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.halfsample.table.Grouping;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;
import org.halfsample.table.Setting;

/** The independent samples that a scan meets, each with its values in the columns that state its variance. */
@Internal
public final class FoundSamples {
    private final Scan scan;
    private final List<String> columns;
    private final List<String> stating;
    private final Grouping samples;
    private final Grouping statements;
    private final List<Integer> statementOfSample = new ArrayList<>();

    /** Without columns that tell samples apart, all rows are one sample. */
    public FoundSamples(Scan scan, List<String> columns, List<String> stating) {
        this.scan = scan;
        this.columns = columns;
        this.stating = stating;
        this.samples = Grouping.of(scan, columns);
        this.statements = Grouping.of(scan, stating);
    }

    /**
     * A sample.
     *
     * @param key its value in each column that tells the samples apart
     * @param statement its value in each column that states its variance
     */
    public record Found(List<Label> key, List<Label> statement) {}

    /** Numbers the samples of the current batch's rows, each of which has so many replicates. */
    int[] read(int rows, int replicates) {
        int[] sample = samples.read(rows);
        int[] statement = statements.read(rows);
        requireRoom(replicates);
        while (statementOfSample.size() < samples.size()) {
            int row = samples.firstRowOf(statementOfSample.size());
            requireComplete(samples.labels(sample[row]), row);
            statementOfSample.add(statement[row]);
        }
        for (int i = 0; i < rows && !stating.isEmpty(); i++) {
            if (statement[i] != statementOfSample.get(sample[i])) {
                throw twoStatements(statementOfSample.get(sample[i]), statement[i], i);
            }
        }
        return sample;
    }

    private void requireRoom(int replicates) {
        int most = Math.max(1, RowWeights.MAX_DENSE_REPLICATES / replicates);
        if (samples.size() > most) {
            throw new InputException(
                    "There are more than " + Phrases.count(most, "independent sample", "independent samples") + " by "
                            + Phrases.list(columns) + ". With " + Phrases.whole(replicates)
                            + " replicates for each, they pass the limit of "
                            + Phrases.whole(RowWeights.MAX_DENSE_REPLICATES) + " replicates.",
                    "Choose the column of countries or years " + Setting.INDEPENDENT_SAMPLES.hint()
                            + ", or analyse fewer samples at a time.");
        }
    }

    private void requireComplete(List<Label> key, int row) {
        if (key.contains(Label.MISSING)) {
            throw new InputException(
                    "The sample (column '" + columns.get(key.indexOf(Label.MISSING)) + "') is missing in "
                            + scan.where(row) + ".",
                    "Say for every row which sample it belongs to.");
        }
    }

    private InputException twoStatements(int first, int other, int row) {
        return new InputException(
                "One sample has both " + Phrases.classOf(stating, statements.labels(first)) + " and, in "
                        + scan.where(row) + ", " + Phrases.classOf(stating, statements.labels(other))
                        + ", but it can have only one variance formula.",
                "Give all columns that tell the samples apart, such as the country and the year "
                        + Setting.INDEPENDENT_SAMPLES.hint() + ".");
    }

    int size() {
        return samples.size();
    }

    /** The samples' numbers in the order of their keys. */
    int[] sorted() {
        return samples.sorted();
    }

    /** The samples in the order of their keys, after the scan. */
    public List<Found> all() {
        return Arrays.stream(sorted())
                .mapToObj(sample -> new Found(samples.labels(sample), statements.labels(statementOfSample.get(sample))))
                .toList();
    }
}
