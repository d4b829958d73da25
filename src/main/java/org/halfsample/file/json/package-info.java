/** Tables written as JSON. */
@NullMarked
package org.halfsample.file.json;

import org.jspecify.annotations.NullMarked;
