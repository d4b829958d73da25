/** Follow-up times, risk sets and hazards, which Cox's model and Kaplan and Meier's curves share. */
@NullMarked
package org.halfsample.model.risk;

import org.jspecify.annotations.NullMarked;
