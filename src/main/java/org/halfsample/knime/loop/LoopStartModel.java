package org.halfsample.knime.loop;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.halfsample.design.SurveyDesign;
import org.halfsample.knime.ClassicModel;
import org.halfsample.knime.DesignPort;
import org.halfsample.knime.Run;
import org.halfsample.knime.Specs;
import org.halfsample.replicate.ReplicateWeight;
import org.halfsample.table.DataSource;
import org.halfsample.table.Outcome;
import org.halfsample.table.Schema;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.workflow.LoopStartNodeTerminator;

/** Puts out the data with the weight of one replicate after another. */
final class LoopStartModel extends ClassicModel<LoopStartParameters> implements LoopStartNodeTerminator {
    private @Nullable SurveyDesign design;
    private int replicate = -1;

    LoopStartModel() {
        super(
                LoopStartParameters.class,
                new LoopStartParameters(),
                List.of(BufferedDataTable.TYPE, DesignPort.TYPE),
                List.of(BufferedDataTable.TYPE));
    }

    @Override
    protected void state(LoopStartParameters settings, Specs specs) {
        Schema data = specs.columns(0).schema();
        specs.design(1).requireReplicates();
        specs.design(1).check(data);
        specs.putAppended(0, settings.weight().schema(data));
        publish(0, specs.design(1).replicates());
    }

    @Override
    protected void run(LoopStartParameters settings, Run run) {
        SurveyDesign present = run.design(1);
        DataSource data = run.table(0);
        ReplicateWeight weight = settings.weight();
        int next = replicate + 1;
        Function<Consumer<double[]>, Outcome<?>> rows =
                sink -> weight.write(data, present, next, run.execution(), sink);
        if (settings.dropRows) {
            run.putKept(0, weight.schema(data.schema()), rows);
        } else {
            run.putAppended(0, weight.schema(data.schema()), rows);
        }
        design = present;
        replicate = next;
        publish(next, present.replicates());
    }

    /** The last two are the names that KNIME's own loops use. */
    private void publish(int number, int replicates) {
        pushFlowVariableInt("replicate", number);
        pushFlowVariableInt("replicates", replicates);
        pushFlowVariableInt("currentIteration", number);
        pushFlowVariableInt("maxIterations", replicates + 1);
    }

    /** The replicate that was last put out. */
    int replicate() {
        return replicate;
    }

    SurveyDesign design() {
        return Objects.requireNonNull(design, "The loop has not begun.");
    }

    @Override
    public boolean terminateLoop() {
        return design != null && replicate >= design.replicates();
    }

    @Override
    protected void restart() {
        design = null;
        replicate = -1;
    }
}
