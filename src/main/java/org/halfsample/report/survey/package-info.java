/** The layouts of a survey table: a paper's Table 1, an official release and a banner. */
@NullMarked
package org.halfsample.report.survey;

import org.jspecify.annotations.NullMarked;
