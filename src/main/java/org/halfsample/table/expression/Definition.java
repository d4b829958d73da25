package org.halfsample.table.expression;

import org.halfsample.table.Internal;

/**
 * {@code NAME = EXPRESSION}.
 *
 * @param name what is defined
 * @param expression its value, whose source is the whole definition
 */
@Internal
public record Definition(String name, Expression expression) {
    /** Reads a definition, or refuses it at the place that is not understood. */
    public static Definition parse(String text) {
        return new Parser(text).definition();
    }
}
