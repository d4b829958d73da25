/** The runner behind every analysis: the scan, the weights, the imputations, the variance and the checks. */
@NullMarked
package org.halfsample.analysis;

import org.jspecify.annotations.NullMarked;
