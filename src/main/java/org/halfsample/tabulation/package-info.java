/** Many questions by many banner variables in one pass, with tests and rules of reliability. */
@NullMarked
package org.halfsample.tabulation;

import org.jspecify.annotations.NullMarked;
