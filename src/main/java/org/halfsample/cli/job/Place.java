package org.halfsample.cli.job;

import java.nio.file.Path;
import org.halfsample.table.InputException;

/**
 * Where something was said.
 *
 * @param name the words that start a message, such as "job.yaml, line 7"
 * @param inFile whether that is the job file, and not the call
 */
public record Place(String name, boolean inFile) {
    static Place of(Path file, int line) {
        return new Place(file + ", line " + line, true);
    }

    public InputException refusal(String problem, String remedy) {
        return new InputException(name + ": " + problem, remedy);
    }
}
