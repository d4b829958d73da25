/** SAS data sets and transport files. */
@NullMarked
package org.halfsample.file.sas;

import org.jspecify.annotations.NullMarked;
