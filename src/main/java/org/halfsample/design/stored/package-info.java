/** The parts of a design as JSON. */
@NullMarked
package org.halfsample.design.stored;

import org.jspecify.annotations.NullMarked;
