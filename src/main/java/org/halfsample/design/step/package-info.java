/** Adjustments of the weights, as a design keeps them and applies them to rows. */
@NullMarked
package org.halfsample.design.step;

import org.jspecify.annotations.NullMarked;
