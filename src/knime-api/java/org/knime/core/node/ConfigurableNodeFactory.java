package org.knime.core.node;

import java.util.Optional;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.node.port.PortType;

public abstract class ConfigurableNodeFactory<T extends NodeModel> extends NodeFactory<T> {
    protected ConfigurableNodeFactory() {}

    @Override
    public native T createNodeModel();

    protected abstract T createNodeModel(NodeCreationConfiguration configuration);

    @Override
    protected native NodeDialogPane createNodeDialogPane();

    protected abstract NodeDialogPane createNodeDialogPane(NodeCreationConfiguration configuration);

    protected abstract Optional<PortsConfigurationBuilder> createPortsConfigBuilder();

    protected static final class PortsConfigurationBuilder {
        public PortsConfigurationBuilder() {}

        public native void addOptionalInputPortGroup(String group, PortType... types);

        public native void addFixedOutputPortGroup(String group, PortType... types);
    }
}
