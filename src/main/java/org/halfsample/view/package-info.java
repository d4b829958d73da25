/** Results for reading: documents of charts and tables, which the nodes show as views and the commands write. */
@NullMarked
package org.halfsample.view;

import org.jspecify.annotations.NullMarked;
