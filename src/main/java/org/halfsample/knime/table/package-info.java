/** The Survey Table node. */
@NullMarked
package org.halfsample.knime.table;

import org.jspecify.annotations.NullMarked;
