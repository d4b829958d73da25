/** Delimited text, read and written. */
@NullMarked
package org.halfsample.file.csv;

import org.jspecify.annotations.NullMarked;
