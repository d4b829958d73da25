/** Contrasts of estimates, and tests that compare groups by their ranks. */
@NullMarked
package org.halfsample.compare;

import org.jspecify.annotations.NullMarked;
