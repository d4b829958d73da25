package org.halfsample.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The options of an operation, as an immutable value. The operation declares a {@link Key} for each, with its default,
 * and every {@code with} method changes one. No option is ever copied by hand, so none can be forgotten.
 */
@Internal
public final class Options {
    /** Every option at its default. */
    public static final Options DEFAULTS = new Options(Map.of());

    private final Map<Key<?>, Object> chosen;

    private Options(Map<Key<?>, Object> chosen) {
        this.chosen = Map.copyOf(chosen);
    }

    /** These options with one set to an immutable value, or back to its default by null. */
    public <T> Options with(Key<T> key, @Nullable T value) {
        Map<Key<?>, Object> changed = new HashMap<>(chosen);
        changed.compute(key, (same, before) -> value);
        return new Options(changed);
    }

    /** The value of an option that has a default. */
    public <T> T get(Key<T> key) {
        return Objects.requireNonNull(find(key));
    }

    /** The value of an option; null if it is not set and has no default. */
    @SuppressWarnings("unchecked") // Only a T is ever put under a key of T.
    public <T> @Nullable T find(Key<T> key) {
        return (T) chosen.getOrDefault(key, key.standard);
    }

    /**
     * One option of an operation.
     *
     * @param <T> its values
     */
    public static final class Key<T> {
        private final @Nullable T standard;

        private Key(@Nullable T standard) {
            this.standard = standard;
        }

        /** An option with this default. */
        public static <T> Key<T> of(T standard) {
            return new Key<>(standard);
        }

        /** An option that may stay unset. */
        public static <T> Key<T> optional() {
            return new Key<>(null);
        }
    }
}
