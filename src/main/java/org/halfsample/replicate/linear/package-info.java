/** Carries linearised values through the adjustments of the weights. */
@NullMarked
package org.halfsample.replicate.linear;

import org.jspecify.annotations.NullMarked;
