package org.halfsample.report;

import java.util.stream.Stream;
import org.halfsample.table.DataSource;
import org.halfsample.table.Internal;

/** Lays out the tables of a weighting report. */
@Internal
public final class WeightingPages {
    private WeightingPages() {}

    /** A sheet for each table that has rows. */
    public static Document of(DataSource steps, DataSource response, DataSource estimates) {
        return Document.of(Stream.of(
                        LaidOutTable.from("Weights", steps).withTitle("The weights after each step"),
                        LaidOutTable.from("Response", response).withTitle("Response rates"),
                        LaidOutTable.from("Estimates", estimates).withTitle("Estimates after each step"))
                .filter(table -> !table.rows().isEmpty())
                .toArray(LaidOutTable[]::new));
    }
}
