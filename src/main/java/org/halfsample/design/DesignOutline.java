package org.halfsample.design;

import java.util.List;
import java.util.stream.Stream;
import org.halfsample.design.sample.SampleSize;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Setting;

/**
 * What a host can know of a design before it is made, so that wrong settings are found early.
 *
 * @param weight the column of the full-sample weight; empty if every row has the weight 1
 * @param columns the other columns that the data must have, as far as they are known
 * @param sampled whether replicates can still be generated: it has strata and PSUs, and no adjustments
 * @param replicated whether it has replicates; otherwise it is linearised
 * @param replicates their number; 0 if that is not known yet
 * @param matrixLabels the columns of its half-sample matrix; empty if they are not known or too many
 */
public record DesignOutline(
        String weight,
        List<String> columns,
        boolean sampled,
        boolean replicated,
        int replicates,
        List<String> matrixLabels) {
    /**
     * Copies the lists.
     *
     * @param weight the column of the full-sample weight; empty if every row has the weight 1
     * @param columns the other columns that the data must have, as far as they are known
     * @param sampled whether replicates can still be generated: it has strata and PSUs, and no adjustments
     * @param replicated whether it has replicates; otherwise it is linearised
     * @param replicates their number; 0 if that is not known yet
     * @param matrixLabels the columns of its half-sample matrix; empty if they are not known or too many
     */
    public DesignOutline {
        columns = List.copyOf(columns);
        matrixLabels = List.copyOf(matrixLabels);
    }

    /**
     * Refuses data that lack one of the design's columns.
     *
     * @param data the columns of the data
     * @throws InputException if the data lack one of them
     */
    public void check(Schema data) {
        List<String> absent =
                allColumns().stream().filter(name -> !data.has(name)).toList();
        if (!absent.isEmpty()) {
            throw new InputException(
                    "The data do not fit the design: they lack its " + (absent.size() == 1 ? "column " : "columns ")
                            + Phrases.list(absent.stream()
                                    .map(name -> "'" + name + "'")
                                    .toList()) + ".",
                    "Keep the design's columns in the data, under the same names.");
        }
        if (!SampleSize.UNWEIGHTED.equals(weight)) {
            data.requireNumbers(weight);
        }
    }

    /** The weight's column, if there is one, and then the others. */
    @Internal
    public List<String> allColumns() {
        return Stream.concat(Stream.of(weight).filter(name -> !SampleSize.UNWEIGHTED.equals(name)), columns.stream())
                .toList();
    }

    /**
     * Refuses a design without replicates.
     *
     * @throws InputException if it has none
     */
    public void requireReplicates() {
        if (!replicated) {
            throw new InputException(
                    "The design has no replicates yet, and linearisation cannot do what is asked here.",
                    "Generate half-samples, a jackknife or other replicates first " + Setting.REPLICATION_STEP.hint()
                            + (sampled ? "." : ", and adjust the weights afterwards."));
        }
    }

    /**
     * Refuses a design from which no replicates can be generated.
     *
     * @throws InputException if it has supplied or adjusted weights
     */
    public void requireSampled() {
        if (!sampled) {
            throw new InputException(
                    "This step needs a design's strata and PSUs, but this one has supplied or adjusted weights.",
                    "Use the design as it was specified " + Setting.SAMPLING_STEP.hint() + ", and adjust"
                            + " afterwards.");
        }
    }

    /** The outline after an adjustment that reads these columns. */
    @Internal
    public DesignOutline adjusted(List<String> more) {
        List<String> all =
                Stream.concat(columns.stream(), more.stream()).distinct().toList();
        return new DesignOutline(weight, all, false, replicated, replicates, List.of());
    }
}
