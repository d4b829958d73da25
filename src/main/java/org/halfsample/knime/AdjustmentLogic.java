package org.halfsample.knime;

import org.halfsample.design.DesignOutline;
import org.halfsample.table.Schema;
import org.halfsample.weighting.Adjusted;
import org.halfsample.weighting.Adjustment;
import org.knime.node.RequirePorts;

/**
 * What the nodes that adjust weights share: data and a design come in, and a design and two reports go out.
 *
 * @param <P> the node's settings
 */
public abstract class AdjustmentLogic<P extends VersionedParameters> extends NodeLogic<P> {
    /** Takes the class from which KNIME makes the dialog. */
    protected AdjustmentLogic(Class<P> parametersClass) {
        super(parametersClass);
    }

    /** Adds the shared ports. A further input may be added afterwards. */
    public static RequirePorts.PortsAdder ports(RequirePorts.PortsAdder ports, String details) {
        return ports.addInputTable("Sample", "The whole sample, with the design's columns.")
                .addInputPort(
                        "Replicate design",
                        "A design, which may have been adjusted before. Without replicates it is linearised.",
                        DesignPort.TYPE)
                .addOutputPort("Adjusted design", "The design with this adjustment as its last step.", DesignPort.TYPE)
                .addOutputTable("Details", details)
                .addOutputTable("Summary", """
                        One row: the totals, the range of the factors, Kish's weighting effect before and after, the \
                        iterations, and the replicate whose factors stray furthest from 1.""");
    }

    /** The engine's settings. */
    protected abstract Adjustment adjustment(P parameters, Run run);

    /** States the outputs of an adjustment that is wholly known at configure time. */
    protected static void state(Adjustment adjustment, Specs specs) {
        Schema data = specs.columns(0).schema();
        state(adjustment.outline(specs.design(1), data), adjustment.detailSchema(data), specs);
    }

    /** States the outputs. */
    protected static void state(DesignOutline design, Schema details, Specs specs) {
        specs.put(design);
        specs.put(details);
        specs.put(Adjustment.SUMMARY_SCHEMA);
    }

    @Override
    protected final void execute(P parameters, Run run) {
        Adjusted adjusted = run.take(adjustment(parameters, run).applyTo(run.table(0), run.design(1), run.execution()));
        run.put(adjusted.design());
        run.put(adjusted.details());
        run.put(adjusted.summary());
        run.holdInput();
    }
}
