package org.knime.node.parameters;

import java.util.Optional;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

public interface NodeParametersInput {
    Optional<PortObjectSpec> getInPortSpec(int port);

    Optional<DataTableSpec> getInTableSpec(int port);

    PortObjectSpec[] getInPortSpecs();

    PortObject[] getInPortObjects();

    Optional<BufferedDataTable> getInTable(int port);
}
