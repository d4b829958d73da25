/** Fitted models as values, their stored form, and their predictions for any table. */
@NullMarked
package org.halfsample.predict;

import org.jspecify.annotations.NullMarked;
