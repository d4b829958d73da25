package org.knime.core.node;

import org.knime.core.node.workflow.FlowVariable;

public final class Node {
    private Node() {}

    public static native void invokePushFlowVariable(NodeModel model, FlowVariable variable);
}
