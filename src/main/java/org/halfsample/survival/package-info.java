/** Kaplan and Meier's survival curves, their medians, and the log-rank test. */
@NullMarked
package org.halfsample.survival;

import org.jspecify.annotations.NullMarked;
