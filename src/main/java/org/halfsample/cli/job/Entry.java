package org.halfsample.cli.job;

import java.util.List;
import java.util.stream.Stream;

/**
 * A key with its values, which are text as it was typed.
 *
 * @param values the values; none for null or an empty list
 */
public record Entry(String key, List<String> values, Place place) {
    /** The word that takes a key away. */
    static final String NULL = "null";

    public Entry {
        values = List.copyOf(values);
    }

    /** The value of a key that takes one. */
    public String single() {
        if (values.size() != 1) {
            throw place.refusal("The key '" + key + "' takes one value, and has " + values.size() + ".", "Give one.");
        }
        return values.get(0);
    }

    /** This entry with another's values before its own. */
    public Entry after(Entry earlier) {
        return new Entry(
                key, Stream.concat(earlier.values.stream(), values.stream()).toList(), place);
    }
}
