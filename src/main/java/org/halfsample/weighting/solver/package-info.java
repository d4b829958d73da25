/** The arithmetic of the adjustments, on arrays of weights. */
@NullMarked
package org.halfsample.weighting.solver;

import org.jspecify.annotations.NullMarked;
