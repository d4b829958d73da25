package org.halfsample.view.svg;

import java.util.List;
import java.util.stream.Stream;
import org.halfsample.table.Internal;

/**
 * The words around a chart.
 *
 * @param name what tells it from other charts, in a list
 * @param title its first line
 * @param subtitle its second line; may be empty
 * @param notes what stands under it
 */
@Internal
public record Caption(String name, String title, String subtitle, List<String> notes) {
    /** The most charts that a result gets. A chart draws one page more, which tells that some are left out. */
    public static final int MOST_CHARTS = 60;

    /** A caption that is listed by its title. */
    public static Caption of(String title, String subtitle, String... notes) {
        return new Caption(title, title, subtitle, List.of(notes));
    }

    /** The caption of one of several pages, counted from 0. */
    Caption page(int page, int pages) {
        String part = pages == 1 ? "" : " (" + (page + 1) + " of " + pages + ")";
        return new Caption(name + part, title + part, subtitle, notes);
    }

    /** The same with further notes before its own. */
    public Caption noting(Stream<String> first) {
        return new Caption(
                name, title, subtitle, Stream.concat(first, notes.stream()).toList());
    }
}
