package org.halfsample.cli;

import java.io.IOException;
import java.util.List;
import org.halfsample.analysis.Analysis;
import org.halfsample.design.SurveyDesign;
import org.halfsample.table.DataSource;
import org.halfsample.table.Schema;

/**
 * A command that runs one analysis and shows its results. It states the two apart, so that a job can run many in one
 * pass.
 *
 * @param <R> the results
 */
abstract class AnalysisTask<R> extends DataTask {
    AnalysisTask(Terminal terminal) {
        super(terminal);
    }

    abstract Analysis<R> analysis(Schema schema);

    abstract void show(R results) throws IOException;

    /** What a methods text must say of this analysis beyond its design, such as its rules for suppression. */
    List<String> methods(R results) {
        return List.of();
    }

    @Override
    final void run(DataSource file, SurveyDesign design) throws IOException {
        show(terminal.take(analysis(file.schema()).applyTo(file, design, terminal)));
    }
}
