/** Holds the build to what earlier releases offered. */
@NullMarked
package org.halfsample.release;

import org.jspecify.annotations.NullMarked;
