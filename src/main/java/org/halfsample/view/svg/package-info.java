/** Draws charts as SVG. Each is legible without colour, needs no font or display, and names its values on hovering. */
@NullMarked
package org.halfsample.view.svg;

import org.jspecify.annotations.NullMarked;
