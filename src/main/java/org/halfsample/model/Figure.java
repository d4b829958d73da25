package org.halfsample.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.halfsample.replicate.inference.Series;
import org.halfsample.table.Label;

/**
 * A statistic of a model in one domain of one imputation.
 *
 * @param key the domain's labels, and then the statistic's own
 * @param series its value in the full sample and each replicate
 * @param rows the rows behind it
 * @param srsVariance its variance under simple random sampling; NaN if unknown
 */
record Figure(List<Label> key, Series series, long rows, double srsVariance) {
    static List<Label> key(List<Label> domain, String... own) {
        return Stream.concat(domain.stream(), Arrays.stream(own).map(Label::of)).toList();
    }
}
