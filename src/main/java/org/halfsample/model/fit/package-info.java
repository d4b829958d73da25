/** Fits a model in every domain and replicate, and finds what follows from the fit and the rows. */
@NullMarked
package org.halfsample.model.fit;

import org.jspecify.annotations.NullMarked;
