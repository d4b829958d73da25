/** The Survey Methods Text node. */
@NullMarked
package org.halfsample.knime.methods;

import org.jspecify.annotations.NullMarked;
