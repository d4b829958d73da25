package org.halfsample.model.fit;

import org.halfsample.table.Internal;

/** Statistics that follow from a domain's {@link Solution} and its rows. They are complete once the replicates are. */
@Internal
public interface Sequel {
    /** Adds the statistics, given how messages name the domain. */
    void addTo(Findings findings, String where);
}
