/** Estimates with their standard errors, intervals and tests. */
@NullMarked
package org.halfsample.replicate.inference;

import org.jspecify.annotations.NullMarked;
