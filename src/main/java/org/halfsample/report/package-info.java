/** Laid-out tables, and documents of them as text, workbooks, HTML pages and Markdown. */
@NullMarked
package org.halfsample.report;

import org.jspecify.annotations.NullMarked;
