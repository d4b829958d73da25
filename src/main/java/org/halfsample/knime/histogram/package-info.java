/** The Survey Histogram node. */
@NullMarked
package org.halfsample.knime.histogram;

import org.jspecify.annotations.NullMarked;
