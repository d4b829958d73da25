/** Job files: their YAML, the overrides of a call, and the words of a command line that their entries stand for. */
@NullMarked
package org.halfsample.cli.job;

import org.jspecify.annotations.NullMarked;
