/** What the readers of Stata, SPSS and SAS files share: checked input, variables and records. */
@NullMarked
package org.halfsample.file.binary;

import org.jspecify.annotations.NullMarked;
