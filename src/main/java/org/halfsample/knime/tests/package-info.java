/** The Survey Tests node. */
@NullMarked
package org.halfsample.knime.tests;

import org.jspecify.annotations.NullMarked;
