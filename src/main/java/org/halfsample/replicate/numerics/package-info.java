/** Linear algebra and sorting, which know nothing of surveys. */
@NullMarked
package org.halfsample.replicate.numerics;

import org.jspecify.annotations.NullMarked;
