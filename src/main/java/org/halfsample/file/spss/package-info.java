/** SPSS's .sav and .zsav files. */
@NullMarked
package org.halfsample.file.spss;

import org.jspecify.annotations.NullMarked;
