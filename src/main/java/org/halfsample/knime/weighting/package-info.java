/** The Weighting Report node. */
@NullMarked
package org.halfsample.knime.weighting;

import org.jspecify.annotations.NullMarked;
