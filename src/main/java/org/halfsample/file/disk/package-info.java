/** What all formats need of the disk: a file's first bytes, working copies, and output that is written whole. */
@NullMarked
package org.halfsample.file.disk;

import org.jspecify.annotations.NullMarked;
