/** Fixed-width files, and the DDI files and tables of positions that describe them. */
@NullMarked
package org.halfsample.file.fixed;

import org.jspecify.annotations.NullMarked;
