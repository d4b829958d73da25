/** The names by which well-known surveys and their designs are recognised. */
@NullMarked
package org.halfsample.design.known;

import org.jspecify.annotations.NullMarked;
