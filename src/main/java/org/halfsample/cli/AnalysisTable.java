package org.halfsample.cli;

import org.halfsample.replicate.AnalysisResults;
import org.halfsample.table.DataSource;

/** The tables that most analyses have. */
enum AnalysisTable {
    ESTIMATES,
    CONTRASTS,
    REPLICATES,
    COVARIANCES;

    static final String CHOICES = "estimates (default), contrasts, replicates or covariances.";

    DataSource of(AnalysisResults results, ContrastOptions contrast, AnalysisOptions analysis, Terminal terminal) {
        return switch (this) {
            case ESTIMATES, CONTRASTS -> contrast.table(results, this == CONTRASTS, analysis, terminal);
            case REPLICATES -> results.replicates();
            case COVARIANCES -> results.covariances();
        };
    }
}
