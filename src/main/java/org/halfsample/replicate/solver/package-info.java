/** Newton's method for any likelihood. It knows no family of models. */
@NullMarked
package org.halfsample.replicate.solver;

import org.jspecify.annotations.NullMarked;
