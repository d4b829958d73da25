/** The likelihood of each family of models, on rows that are kept in blocks. */
@NullMarked
package org.halfsample.model.family;

import org.jspecify.annotations.NullMarked;
