package org.halfsample.model.terms;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.halfsample.analysis.Pass;
import org.halfsample.replicate.kernel.Influence;
import org.halfsample.replicate.kernel.KeptCodes;
import org.halfsample.replicate.kernel.KeptNumbers;
import org.halfsample.replicate.kernel.KeptWeights;
import org.halfsample.replicate.kernel.UnitRows;
import org.halfsample.table.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Some columns of a scan, kept by domain under linearisation. A statistic's linearised values are worked out from them
 * whenever its variance is wanted, so that memory follows the columns and not the statistics.
 */
@Internal
public final class LinearisedRows {
    private final KeptWeights weights;
    private final KeptCodes domainOfRow = new KeptCodes();
    private final List<Supplier<double[]>> sources;
    private final List<KeptNumbers> columns;
    private KeptCodes.@Nullable Runs runs;
    private int domainCount;

    /** Takes what the work is called in messages, and what gives each column's current batch. */
    public LinearisedRows(String work, List<Supplier<double[]>> sources, Pass pass) {
        this.weights = pass.keepWeights(work, 3 * Double.BYTES * sources.size());
        this.sources = sources;
        this.columns = sources.stream().map(source -> new KeptNumbers()).toList();
    }

    /** Keeps the current batch, given each row's domain or -1. */
    public void read(int rows, int[] domains, int count) {
        domainCount = count;
        domainOfRow.add(domains, rows);
        IntStream.range(0, columns.size())
                .forEach(v -> columns.get(v).add(sources.get(v).get(), rows));
    }

    /** After the scan, the rows of a domain. */
    public InDomain in(int domain) {
        if (runs == null) {
            runs = domainOfRow.group(domainOfRow.present(), domainCount);
        }
        int[] rows = Arrays.copyOfRange(runs.rows(), runs.start(domain), runs.start(domain + 1));
        return new InDomain(
                weights.byUnit(rows),
                columns.stream().map(column -> column.at(rows)).toList());
    }

    /**
     * A domain's rows.
     *
     * @param units their variance units
     * @param columns their values in each column
     */
    public record InDomain(UnitRows units, List<double[]> columns) {
        /** The influence of a statistic, given what finds its derivative by each row's weight. */
        public Influence influence(Supplier<IntToDoubleFunction> derivatives) {
            return Influence.deferred(() -> units.total(derivatives.get()));
        }
    }
}
