/** The weighted histogram and box plot. */
@NullMarked
package org.halfsample.histogram;

import org.jspecify.annotations.NullMarked;
