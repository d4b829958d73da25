/** The Survey Report Writer node. */
@NullMarked
package org.halfsample.knime.writer;

import org.jspecify.annotations.NullMarked;
