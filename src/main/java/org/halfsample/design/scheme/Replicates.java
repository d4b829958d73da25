package org.halfsample.design.scheme;

import java.util.List;
import java.util.stream.Stream;
import org.halfsample.design.Method;
import org.halfsample.table.Internal;
import org.jspecify.annotations.Nullable;

/** Where a design's replicate weights come from. */
@Internal
public sealed interface Replicates {
    VarianceRule rule();

    Replicates with(VarianceRule rule);

    /** The method, if it is known. */
    @Nullable
    Method method();

    /** The replicates in words. */
    String describe();

    /** Generated from the variance units. */
    record OfUnits(Scheme scheme, ReplicateFactors factors, VarianceRule rule) implements Replicates {
        @Override
        public Replicates with(VarianceRule other) {
            return new OfUnits(scheme, factors, other);
        }

        @Override
        public Method method() {
            return scheme.method();
        }

        @Override
        public String describe() {
            return scheme.describe();
        }
    }

    /** Supplied in the data. The rule has a coefficient for each column in each independent sample. */
    record OfColumns(
            SuppliedColumns supplied,
            IndependentSamples samples,
            @Nullable Method method,
            String title,
            VarianceRule rule)
            implements Replicates {
        /** Other degrees of freedom become those of every sample. */
        @Override
        public Replicates with(VarianceRule other) {
            double df = other.degreesOfFreedom();
            return new OfColumns(
                    supplied,
                    df == rule.degreesOfFreedom() ? samples : samples.withDegreesOfFreedom(df),
                    method,
                    title,
                    other);
        }

        /** The replicate columns. */
        public List<String> columns() {
            return supplied.names();
        }

        /** Those, and all others that the replicates' weights depend on. */
        public List<String> allColumns() {
            return Stream.of(supplied.names(), supplied.counts(), samples.columns())
                    .flatMap(List::stream)
                    .toList();
        }

        public boolean multipliers() {
            return supplied.multipliers();
        }

        @Override
        public String describe() {
            return title + ", supplied as " + supplied.describe()
                    + samples.describe(columns().size());
        }
    }
}
