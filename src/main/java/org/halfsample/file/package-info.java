/**
 * Reads and writes tables. {@link DataFile} reads a file of any format, {@link SurveyFile} offers the labels and
 * missing values of Stata, SPSS and SAS files, and {@link TableFormat} writes. Each format has an internal subpackage.
 */
@NullMarked
package org.halfsample.file;

import org.jspecify.annotations.NullMarked;
