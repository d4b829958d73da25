/** The Survey Kaplan-Meier node. */
@NullMarked
package org.halfsample.knime.survival;

import org.jspecify.annotations.NullMarked;
