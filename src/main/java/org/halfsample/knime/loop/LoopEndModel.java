package org.halfsample.knime.loop;

import java.util.List;
import org.halfsample.knime.ClassicModel;
import org.halfsample.knime.Run;
import org.halfsample.knime.Specs;
import org.halfsample.replicate.AnalysisResults;
import org.halfsample.replicate.AnalysisSchemas;
import org.halfsample.replicate.LoopResults;
import org.halfsample.table.InputException;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.workflow.LoopEndNode;

/** Collects each replicate's results, and puts out their standard errors after the last. */
final class LoopEndModel extends ClassicModel<LoopEndParameters> implements LoopEndNode {
    private LoopResults.@Nullable Collector collector;

    LoopEndModel() {
        super(
                LoopEndParameters.class,
                new LoopEndParameters(),
                List.of(BufferedDataTable.TYPE),
                List.of(BufferedDataTable.TYPE, BufferedDataTable.TYPE));
    }

    /** KNIME configures this node again in each iteration, but the full sample's columns are the ones that count. */
    @Override
    protected void state(LoopEndParameters settings, Specs specs) {
        AnalysisSchemas schemas = collector == null
                ? settings.results(specs.columns(0)).schemas(specs.columns(0).schema())
                : collector.schemas();
        specs.put(schemas.estimates());
        specs.put(schemas.replicates());
    }

    @Override
    protected void run(LoopEndParameters settings, Run run) {
        if (!(getLoopStartNode() instanceof LoopStartModel start)) {
            throw new InputException(
                    "This loop was not begun by Replicate Loop Start.",
                    "Begin it with that node, or end it with another.");
        }
        if (start.replicate() == 0) {
            collector = settings.results(run.columns(0)).start(run.table(0), start.design(), run.execution());
        } else if (collector != null && collector.nextReplicate() == start.replicate()) {
            collector.add(run.table(0), run.execution());
        } else {
            // After a cancellation or failure KNIME resets this node but not the start, so earlier results are gone.
            start.restart();
            continueLoop();
            return;
        }
        if (start.terminateLoop()) {
            AnalysisResults results = run.take(collector.finish(run.execution()));
            collector = null;
            run.put(results.estimates());
            run.put(results.replicates());
        } else {
            continueLoop();
        }
    }

    @Override
    protected void restart() {
        collector = null;
    }
}
