/** Zip archives, and files that are packed by gzip, bzip2 or xz. */
@NullMarked
package org.halfsample.file.archive;

import org.jspecify.annotations.NullMarked;
