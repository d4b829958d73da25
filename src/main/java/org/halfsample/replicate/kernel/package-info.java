/** Weighted sums in every replicate, and the rows kept in memory for work that cannot stream. */
@NullMarked
package org.halfsample.replicate.kernel;

import org.jspecify.annotations.NullMarked;
