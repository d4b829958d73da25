/** The Survey Contrasts node. */
@NullMarked
package org.halfsample.knime.contrasts;

import org.jspecify.annotations.NullMarked;
