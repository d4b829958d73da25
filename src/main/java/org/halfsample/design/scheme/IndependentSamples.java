package org.halfsample.design.scheme;

import java.util.List;
import org.halfsample.design.Method;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * Samples, such as countries or years, that were drawn independently and share their R replicate columns. Each gets R
 * replicates of its own, one block after another, in which all other samples keep their full weights. So samples have
 * no covariance, whatever the statistic.
 *
 * @param columns the columns that tell the samples apart; none if the data are one sample
 * @param samples the samples, in the order of their replicates; none if the data are one sample
 */
@Internal
public record IndependentSamples(List<String> columns, List<Sample> samples) {
    /** The data are one sample. */
    public static final IndependentSamples NONE = new IndependentSamples(List.of(), List.of());

    /** Copies the lists. */
    public IndependentSamples {
        columns = List.copyOf(columns);
        samples = List.copyOf(samples);
    }

    /**
     * One of the samples.
     *
     * @param key its value in each of the columns
     * @param method the method that made its replicates, if it is known
     * @param degreesOfFreedom those of a statistic of this sample alone
     */
    public record Sample(List<Label> key, @Nullable Method method, double degreesOfFreedom) {}

    /** The number of blocks of replicates. */
    public int blocks() {
        return Math.max(1, samples.size());
    }

    /** These samples, each with so many degrees of freedom. */
    IndependentSamples withDegreesOfFreedom(double value) {
        return new IndependentSamples(
                columns,
                samples.stream()
                        .map(sample -> new Sample(sample.key(), sample.method(), value))
                        .toList());
    }

    /** The end of a sentence on the replicates. */
    String describe(int each) {
        return samples.isEmpty()
                ? ""
                : "; " + each + " for each of " + Phrases.count(samples.size(), "sample", "independent samples") + " ("
                        + String.join(", ", columns) + ": "
                        + Phrases.list(samples.stream()
                                .map(sample -> String.join(
                                        "/",
                                        sample.key().stream().map(Label::text).toList()))
                                .toList())
                        + ")";
    }
}
