/** The strata, PSUs and variance units of a sample, and how a row finds its unit. */
@NullMarked
package org.halfsample.design.sample;

import org.jspecify.annotations.NullMarked;
