/** The methods text of a design, and the statements that declare that design in R and Stata. */
@NullMarked
package org.halfsample.report.methods;

import org.jspecify.annotations.NullMarked;
