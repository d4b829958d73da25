/** The Survey Predictor node. */
@NullMarked
package org.halfsample.knime.predictor;

import org.jspecify.annotations.NullMarked;
