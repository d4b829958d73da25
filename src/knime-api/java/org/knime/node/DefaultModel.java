package org.knime.node;

import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.NodeParameters;

public abstract class DefaultModel {
    private DefaultModel() {}

    public interface RequireModelParameters {
        RequireConfigureOrRearrangeColumns parametersClass(Class<? extends NodeParameters> type);
    }

    public interface RequireConfigureOrRearrangeColumns {
        RequireExecute configure(ConfigureOrRearrangerConsumer<ConfigureInput, ConfigureOutput> step);
    }

    public interface RequireExecute {
        DefaultModel execute(ExecuteConsumer step);
    }

    public interface ConfigureOrRearrangerConsumer<I, O> {
        void accept(I in, O out) throws InvalidSettingsException;
    }

    public interface ExecuteConsumer {
        void accept(ExecuteInput in, ExecuteOutput out) throws CanceledExecutionException, KNIMEException;
    }

    public interface ConfigureInput {
        <S extends NodeParameters> S getParameters();

        PortObjectSpec[] getInPortSpecs();
    }

    public interface ConfigureOutput {
        <S extends PortObjectSpec> void setOutSpec(int port, S spec);
    }

    public interface ExecuteInput {
        <S extends NodeParameters> S getParameters();

        PortObject[] getInPortObjects();

        ExecutionContext getExecutionContext();
    }

    public interface ExecuteOutput {
        <D extends PortObject> void setOutData(int port, D object);

        @SuppressWarnings("unchecked")
        <D extends PortObject> void setInternalData(D... objects);

        void setWarningMessage(String text);
    }
}
