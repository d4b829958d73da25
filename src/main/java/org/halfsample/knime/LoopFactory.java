package org.halfsample.knime;

import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeView;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;

/**
 * The factory of a loop node. KNIME's public node API cannot make loops, so this class and {@link ClassicModel} give a
 * classic node a declarative dialog through KNIME's internal classes.
 *
 * @param <M> the node's model
 */
public abstract class LoopFactory<M extends NodeModel> extends NodeFactory<M> implements NodeDialogFactory {
    /** KNIME asks for the description from here, so a subclass can have no fields. */
    protected LoopFactory() {}

    /** The class from which KNIME makes the dialog. */
    protected abstract Class<? extends VersionedParameters> parametersClass();

    @Override
    public final NodeDialog createNodeDialog() {
        return new DefaultNodeDialog(SettingsType.MODEL, parametersClass());
    }

    @Override
    protected final boolean hasDialog() {
        return false;
    }

    @Override
    protected final NodeDialogPane createNodeDialogPane() {
        throw new IllegalStateException("The node has no Swing dialog.");
    }

    @Override
    protected final int getNrNodeViews() {
        return 0;
    }

    @Override
    public final NodeView<M> createNodeView(int index, M model) {
        throw new IllegalStateException("The node has no view.");
    }
}
