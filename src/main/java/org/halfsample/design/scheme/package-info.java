/** The replication schemes: a factor for each variance unit and replicate, and the variance formula. */
@NullMarked
package org.halfsample.design.scheme;

import org.jspecify.annotations.NullMarked;
