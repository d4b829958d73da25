/** A model's variables in a scan, its terms and regressors, and what the data decide about them. */
@NullMarked
package org.halfsample.model.terms;

import org.jspecify.annotations.NullMarked;
