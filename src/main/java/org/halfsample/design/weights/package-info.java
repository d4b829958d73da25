/** The weights of rows while they are read, and the checks of data against their design. */
@NullMarked
package org.halfsample.design.weights;

import org.jspecify.annotations.NullMarked;
