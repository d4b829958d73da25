/** Controls that several dialogs share, and the reading of what was entered in them. They know no table or design. */
@NullMarked
package org.halfsample.knime.dialog;

import org.jspecify.annotations.NullMarked;
