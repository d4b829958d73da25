/** Stata's .dta files. */
@NullMarked
package org.halfsample.file.stata;

import org.jspecify.annotations.NullMarked;
