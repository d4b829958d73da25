/** Inequality and poverty. Their settings are an {@link org.halfsample.estimate.inequality.Inequality}. */
@NullMarked
package org.halfsample.estimate.inequality;

import org.jspecify.annotations.NullMarked;
