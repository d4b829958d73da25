package org.halfsample.weighting;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.halfsample.design.step.ResponseCounts;
import org.halfsample.weighting.Nonresponse.Status;

/** The rows of a class by their response, with their weights in each set. */
@SuppressWarnings("EnumOrdinal") // The statuses are in the order of ResponseCounts.
final class ResponseTotals {
    private final long[] rows = new long[ResponseCounts.KINDS];
    private final double[][] weights;

    ResponseTotals(int sets) {
        this.weights = new double[ResponseCounts.KINDS][sets];
    }

    /** Adds rows, given their weight in at least every set. */
    void add(Status status, long count, double... totals) {
        rows[status.ordinal()] += count;
        double[] sums = weights[status.ordinal()];
        for (int set = 0; set < sums.length; set++) {
            sums[set] += totals[set];
        }
    }

    void add(ResponseTotals other) {
        Arrays.stream(Status.values())
                .forEach(status -> add(status, other.rows(status), other.weights[status.ordinal()]));
    }

    long rows(Status status) {
        return rows[status.ordinal()];
    }

    double weight(Status status, int set) {
        return weights[status.ordinal()][set];
    }

    /** The weight of the units that are known to be eligible. */
    double eligible(int set) {
        return weight(Status.RESPONDENT, set) + weight(Status.NONRESPONDENT, set);
    }

    /** The weight of the units whose eligibility is known. */
    double known(int set) {
        return eligible(set) + weight(Status.INELIGIBLE, set);
    }

    /** What gives those the weight of the others. It is 1 where there is nothing to move. */
    double eligibilityFactor(int set) {
        double unknown = weight(Status.UNKNOWN, set);
        return unknown == 0 ? 1 : (known(set) + unknown) / known(set);
    }

    /** What gives the respondents the weight of the nonrespondents, likewise. */
    double responseFactor(int set) {
        return weight(Status.NONRESPONDENT, set) == 0 ? 1 : eligible(set) / weight(Status.RESPONDENT, set);
    }

    /** The respondents' whole factor. */
    double factor(int set) {
        return eligibilityFactor(set) * responseFactor(set);
    }

    /** The respondents, and the full sample's weight of each kind. They add up over classes. */
    double[] figures() {
        return DoubleStream.concat(
                        DoubleStream.of((double) rows(Status.RESPONDENT)),
                        Arrays.stream(weights).mapToDouble(own -> own[0]))
                .toArray();
    }

    /** The respondents' factor in a class with such figures. */
    static double factor(double[] figures) {
        ResponseTotals totals = new ResponseTotals(1);
        Arrays.stream(Status.values()).forEach(status -> totals.add(status, 0, figures[1 + status.ordinal()]));
        return totals.factor(0);
    }

    ResponseCounts counts() {
        return new ResponseCounts(
                Arrays.stream(rows).boxed().toList(),
                Arrays.stream(weights).map(own -> own[0]).toList());
    }
}
