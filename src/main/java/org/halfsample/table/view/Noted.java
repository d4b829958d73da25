package org.halfsample.table.view;

import java.util.List;
import org.halfsample.table.DataSource;

/** Rows that find out things, while they are read, which their user should know. */
interface Noted {
    /** Whole sentences. */
    List<String> notes();

    /** Those of some sources. */
    static List<String> of(List<? extends DataSource> sources) {
        return sources.stream()
                .flatMap(source -> (source instanceof Noted noted ? noted.notes() : List.<String>of()).stream())
                .toList();
    }
}
