package org.knime.node;

import java.util.function.Consumer;
import java.util.function.Function;
import org.knime.core.node.port.PortType;

public interface RequirePorts {
    default DefaultNode.RequireModel ports(Consumer<PortsAdder> ports) {
        throw new UnsupportedOperationException();
    }

    interface PortsAdder {
        PortsAdder addInputPort(String name, String text, PortType type);

        PortsAdder addOutputPort(String name, String text, PortType type);

        default PortsAdder addInputTable(String name, String text) {
            throw new UnsupportedOperationException();
        }

        default PortsAdder addOutputTable(String name, String text) {
            throw new UnsupportedOperationException();
        }
    }

    DefaultNode.RequireModel dynamicPorts(Consumer<DynamicPortsAdder> ports);

    interface DynamicPortsAdder {
        DynamicPortsAdder addInputPortGroup(String id, Function<RequirePortName, ConfigurablePort> group);
    }

    interface RequirePortName {
        RequirePortDescription name(String name);
    }

    interface RequirePortDescription {
        RequireConfigurablePortMode description(String text);
    }

    interface RequireConfigurablePortMode {
        ConfigurablePort.FinalConfigurablePort fixed(PortType type);

        RequireSupportedTypes<ConfigurablePort.OptionalConfigurablePort> optional();

        RequireSupportedTypes<ConfigurablePort.ExtendableConfigurablePort> extendable();
    }

    interface RequireSupportedTypes<T> {
        T supportedTypes(PortType... types);
    }

    interface ConfigurablePort {
        final class FinalConfigurablePort implements ConfigurablePort {
            private FinalConfigurablePort() {}
        }

        interface OptionalConfigurablePort extends ConfigurablePort {}

        interface ExtendableConfigurablePort extends ConfigurablePort {}
    }
}
