package org.halfsample.design.scheme;

import java.util.List;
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

    /** Supplied in the data, as weights or as multipliers of the full-sample weight. */
    record OfColumns(
            List<String> columns,
            boolean multipliers,
            @Nullable Method method,
            String title,
            VarianceRule rule) implements Replicates {
        @Override
        public Replicates with(VarianceRule other) {
            return new OfColumns(columns, multipliers, method, title, other);
        }

        @Override
        public String describe() {
            return title + ", supplied as " + (multipliers ? "multipliers" : "weights") + " in columns '"
                    + columns.get(0) + "' to '" + columns.get(columns.size() - 1) + "'";
        }
    }
}
