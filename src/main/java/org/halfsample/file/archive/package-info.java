/** Files packed by gzip and zip. */
@NullMarked
package org.halfsample.file.archive;

import org.jspecify.annotations.NullMarked;
