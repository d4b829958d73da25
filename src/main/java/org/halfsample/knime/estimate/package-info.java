/** The nodes Survey Estimates and Survey Inequality, which run one operation. */
@NullMarked
package org.halfsample.knime.estimate;

import org.jspecify.annotations.NullMarked;
