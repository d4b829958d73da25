package org.halfsample.cli.job;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One step, as the job file states it.
 *
 * @param name the name of its sheet
 * @param from the earlier step whose table it reads; null if it reads files
 * @param entries its own data and options, by key
 */
public record JobStep(String name, Entry command, @Nullable Entry from, Map<String, Entry> entries, Place place) {}
