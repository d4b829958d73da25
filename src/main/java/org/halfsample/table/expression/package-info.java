/** The small language of filters, definitions and contrasts: its syntax tree and its parser. */
@NullMarked
package org.halfsample.table.expression;

import org.jspecify.annotations.NullMarked;
