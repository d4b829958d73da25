package org.halfsample.knime;

import java.io.File;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;

/**
 * {@link NodeLogic} for a node that KNIME's public API cannot make: a loop, whose state lasts from one iteration to the
 * next, or a reader that starts from a dropped file. Warnings add up over a loop's iterations.
 *
 * @param <P> the node's settings
 */
public abstract class ClassicModel<P extends VersionedParameters> extends NodeModel {
    private final Class<P> parametersClass;
    private final int outputs;
    private final Set<String> warnings = new LinkedHashSet<>();
    private P parameters;

    /** Takes the class of the settings, their first values and the types of the ports. */
    protected ClassicModel(Class<P> parametersClass, P first, List<PortType> inputs, List<PortType> outputs) {
        super(inputs.toArray(PortType[]::new), outputs.toArray(PortType[]::new));
        this.parametersClass = parametersClass;
        this.outputs = outputs.size();
        this.parameters = first;
    }

    /** Checks the settings against the input specs and states the outputs. */
    protected abstract void state(P settings, Specs specs);

    /** Executes once. A loop's end puts no outputs until its last iteration. */
    protected abstract void run(P settings, Run run);

    /** Forgets the iterations so far. */
    protected void restart() {
        // Only a loop has a state.
    }

    @Override
    protected final PortObjectSpec[] configure(PortObjectSpec[] inputs) throws InvalidSettingsException {
        return Steps.configure(inputs, parameters, specs -> state(parameters, specs));
    }

    @Override
    protected final PortObject[] execute(PortObject[] inputs, ExecutionContext context)
            throws CanceledExecutionException, KNIMEException {
        Run run = new Run(inputs, parameters, context);
        PortObject[] made = Steps.execute(run, () -> run(parameters, run));
        warnings.addAll(run.warnings());
        if (!warnings.isEmpty()) {
            setWarningMessage(Messages.warning(List.copyOf(warnings)));
        }
        return Arrays.copyOf(made, outputs);
    }

    @Override
    protected final void reset() {
        warnings.clear();
        restart();
    }

    @Override
    protected final void saveSettingsTo(NodeSettingsWO settings) {
        NodeParametersUtil.saveSettings(parametersClass, parameters, settings);
    }

    @Override
    protected final void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException {
        NodeParametersUtil.loadSettings(settings, parametersClass).validate();
    }

    @Override
    protected final void loadValidatedSettingsFrom(NodeSettingsRO settings) throws InvalidSettingsException {
        parameters = NodeParametersUtil.loadSettings(settings, parametersClass);
    }

    @Override
    protected final void loadInternals(File folder, ExecutionMonitor monitor) {
        // KNIME does not continue a loop that was saved halfway, so no state is stored.
    }

    @Override
    protected final void saveInternals(File folder, ExecutionMonitor monitor) {
        // As in loadInternals.
    }
}
