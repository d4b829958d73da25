package org.halfsample.file.binary;

import java.util.List;
import java.util.function.Function;
import org.halfsample.table.Internal;

/**
 * What a file's dictionary says.
 *
 * @param variables the variables, in order
 * @param records starts a pass over the rows, given a fresh reader of the file
 */
@Internal
public record Contents(List<Variable> variables, Function<FileInput, Records> records) {}
