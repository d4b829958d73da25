package org.halfsample.table;

import java.util.List;
import java.util.stream.Stream;

/**
 * A result and the warnings that came with it.
 *
 * @param <T> the result's type
 * @param value the result
 * @param warnings whole sentences that the user should see
 */
public record Outcome<T>(T value, List<String> warnings) {
    /**
     * Copies the warnings.
     *
     * @param value the result
     * @param warnings whole sentences that the user should see
     */
    public Outcome {
        warnings = List.copyOf(warnings);
    }

    /** The same result with these warnings after its own. */
    @Internal
    public Outcome<T> withWarnings(List<String> more) {
        return new Outcome<>(
                value,
                Stream.concat(warnings.stream(), more.stream()).distinct().toList());
    }
}
