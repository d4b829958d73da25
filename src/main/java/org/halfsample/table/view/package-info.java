/** Views that stack, join, extend and filter rows without copying them. {@link View} is the way in. */
@NullMarked
package org.halfsample.table.view;

import org.jspecify.annotations.NullMarked;
