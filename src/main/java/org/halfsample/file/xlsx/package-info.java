/** Excel's workbooks. */
@NullMarked
package org.halfsample.file.xlsx;

import org.jspecify.annotations.NullMarked;
