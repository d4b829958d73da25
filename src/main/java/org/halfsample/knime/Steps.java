package org.halfsample.knime;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.halfsample.table.InputException;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

/** Runs a node's two steps, and turns the engine's refusals and cancellations into KNIME's. */
final class Steps {
    private Steps() {}

    static PortObjectSpec[] configure(PortObjectSpec[] inputs, VersionedParameters parameters, Consumer<Specs> step)
            throws InvalidSettingsException {
        try {
            Specs specs = new Specs(inputs, parameters);
            step.accept(specs);
            return specs.outputs();
        } catch (InputException e) {
            throw Messages.error(e).toInvalidSettingsException(e);
        }
    }

    static PortObject[] execute(Run run, Runnable step) throws CanceledExecutionException, KNIMEException {
        try {
            step.run();
            return run.finish();
        } catch (InputException e) {
            throw Messages.error(e).toKNIMEException(e);
        } catch (CancellationException e) {
            CanceledExecutionException cancelled = new CanceledExecutionException();
            cancelled.initCause(e);
            throw cancelled;
        }
    }
}
