package org.knime.core.node.workflow;

import org.knime.core.node.NodeModel;
import org.knime.core.node.port.PortObject;

public class NativeNodeContainer extends NodeContainer {
    private NativeNodeContainer() {}

    public native NodeModel getNodeModel();

    public native NodeOutPort getOutPort(int port);

    public native PortObject[] getInternalHeldPortObjects();
}
