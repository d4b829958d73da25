/** The nodes Survey Regression and Survey Margins, which state their model alike. */
@NullMarked
package org.halfsample.knime.regression;

import org.jspecify.annotations.NullMarked;
