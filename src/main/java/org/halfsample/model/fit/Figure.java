package org.halfsample.model.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.halfsample.model.terms.Frame;
import org.halfsample.replicate.inference.Series;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;

/**
 * A statistic of a model in one domain of one imputation.
 *
 * @param key the domain's labels, and then the statistic's own
 * @param series its value in the full sample and each replicate
 * @param rows the rows behind it
 * @param srsVariance its variance under simple random sampling; NaN if unknown
 */
@Internal
public record Figure(List<Label> key, Series series, long rows, double srsVariance) {
    public static List<Label> key(List<Label> domain, String... own) {
        return Stream.concat(domain.stream(), Arrays.stream(own).map(Label::of)).toList();
    }

    /** A statistic of all of a regression's rows in a domain. */
    public static Figure of(Frame frame, List<String> own, Series series, double srsVariance) {
        return new Figure(
                frame.key(own), series.within(frame.cases().reach(frame.domain())), frame.rows(), srsVariance);
    }
}
