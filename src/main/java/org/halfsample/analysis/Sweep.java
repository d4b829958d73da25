package org.halfsample.analysis;

import java.util.List;
import java.util.Map;
import org.halfsample.design.SurveyDesign;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;

/**
 * One reading of some rows, which serves one imputation of each of some jobs.
 *
 * @param rows the data, or one stacked copy of them
 * @param parts who reads them
 */
record Sweep(DataSource rows, List<Part> parts) {
    // The share of the progress that reading takes where rows are kept, to be worked on afterwards.
    private static final double KEEPING = 0.25;

    /** A job, and the column that each of its patterns of plausible values stands for. */
    record Part(Job<?, ?> job, Map<String, String> aliases) {}

    void run(SurveyDesign design, Execution execution) {
        SharedScan scan = new SharedScan(rows, design, execution);
        List<Job.Started> started = parts.stream()
                .map(part -> part.job().join(scan, part.aliases()))
                .toList();
        double reading = scan.keepsRows() ? KEEPING : 1;
        List<String> warnings = scan.run(execution.part(0, reading), count -> started.forEach(job -> job.read(count)));
        for (int j = 0; j < started.size(); j++) {
            started.get(j).finish(warnings, Runner.share(execution.part(reading, 1), j, started.size()));
        }
    }
}
