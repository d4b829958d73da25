package org.halfsample.compare;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.halfsample.design.Center;
import org.halfsample.design.Complements;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.scheme.VarianceRule;
import org.halfsample.replicate.ReplicateTable;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.EstimateSet;
import org.halfsample.replicate.inference.ReplicationEstimator;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.Label;

/** The three forms in which estimates come with their covariances. */
final class Sources {
    private Sources() {}

    static Known of(EstimateSet set) {
        return new Known(
                Keys.read(set.keys(), set.keys().schema().names()),
                rows -> new Known.Chosen(byRow(rows, k -> set.estimates().get(rows.get(k))), set.variance()));
    }

    static Known ofReplicates(EstimateTable table, DataSource replicates, SurveyDesign design) {
        Variance variance = new Variance(ReplicationEstimator.of(design), false);
        Map<List<Label>, List<Series>> series = ReplicateTable.standard()
                .withKeys(table.keys().columns())
                .read(replicates, design.replicates(), Execution.DEFAULT);
        String remedy = "Take both tables from one analysis, with its design. Quantiles with Woodruff's"
                + " interval, and estimates whose variance is not simply that of their replicates, need"
                + " the covariances in place of the replicate estimates.";
        List<Series> none = List.of(Series.undefined(design.replicates()));
        return new Known(
                table.keys(),
                rows -> new Known.Chosen(
                        byRow(
                                rows,
                                k -> table.confirm(
                                        rows.get(k),
                                        series.getOrDefault(table.keys().rows().get(rows.get(k)), none),
                                        variance,
                                        "replicate estimates",
                                        remedy)),
                        variance));
    }

    static Known ofCovariances(EstimateTable table, DataSource covariances) {
        return new Known(table.keys(), rows -> {
            CovarianceRoot root = new CovarianceRoot(covariances, rows, table);
            double df = rows.stream()
                    .mapToDouble(row -> table.estimates().get(row).df())
                    .filter(own -> own > 1)
                    .max()
                    .orElse(1);
            Variance variance = new Variance(
                    new ReplicationEstimator(
                            new VarianceRule(Collections.nCopies(rows.size(), 1.0), Center.FULL, Complements.NONE, df)),
                    false);
            String remedy = "Take both tables from one analysis, and neither filter nor sort the estimates.";
            return new Known.Chosen(
                    byRow(
                            rows,
                            k -> table.confirm(rows.get(k), List.of(root.series(k)), variance, "covariances", remedy)),
                    variance);
        });
    }

    private static Map<Integer, Estimate> byRow(List<Integer> rows, IntFunction<Estimate> estimate) {
        return IntStream.range(0, rows.size()).boxed().collect(Collectors.toMap(rows::get, estimate::apply));
    }
}
