package org.halfsample.survival;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.halfsample.analysis.Scope;
import org.halfsample.model.risk.FollowUp;
import org.halfsample.table.Options;
import org.halfsample.table.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a {@link KaplanMeier}. Its methods give plausible values under their patterns.
 *
 * @param namedTime the column of times, as the user named it
 * @param namedStatus likewise the one that tells events from censoring
 * @param options the rest
 */
record SurvivalSpec(String namedTime, String namedStatus, Options options) {
    static final Options.Key<String> EVENT = Options.Key.optional();
    static final Options.Key<String> ENTRY = Options.Key.optional();
    static final Options.Key<List<Double>> TIMES = Options.Key.of(List.of());
    static final Options.Key<List<Double>> PROBABILITIES = Options.Key.of(List.of(0.5));
    static final Options.Key<Scope> SCOPE = Options.Key.of(Scope.DEFAULT);

    Scope scope() {
        return options.get(SCOPE);
    }

    String time() {
        return scope().imputations().resolve(namedTime);
    }

    String status() {
        return scope().imputations().resolve(namedStatus);
    }

    @Nullable
    String entry() {
        String name = options.find(ENTRY);
        return name == null ? null : scope().imputations().resolve(name);
    }

    @Nullable
    String event() {
        return options.find(EVENT);
    }

    List<Double> times() {
        return options.get(TIMES);
    }

    List<Double> probabilities() {
        return options.get(PROBABILITIES);
    }

    /** Checks the columns, and gives those of one imputation. */
    Schema check(Schema data) {
        List<String> times = Stream.of(time(), entry()).filter(Objects::nonNull).toList();
        Schema one = scope().schema(
                        data, Stream.concat(times.stream(), Stream.of(status())).toList());
        FollowUp.checkRoles(time(), entry(), status());
        times.forEach(one::requireNumbers);
        one.indexOf(status());
        return one;
    }
}
