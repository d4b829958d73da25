package org.halfsample.knime.dialog;

import java.util.Optional;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.message.TextMessage;

/** A note among a dialog's controls. It is written when the dialog opens, and again when a watched value changes. */
public abstract class Note implements StateProvider<Optional<TextMessage.Message>> {
    /** Called by KNIME, through a subclass. */
    protected Note() {}

    /** Names the values that the note depends on. */
    protected void watch(StateProviderInitializer dialog) {
        // Most notes depend on the inputs alone.
    }

    @Override
    public final void init(StateProviderInitializer dialog) {
        dialog.computeBeforeOpenDialog();
        watch(dialog);
    }

    @Override
    public abstract Optional<TextMessage.Message> computeState(NodeParametersInput input);

    /** A note in plain text. */
    protected static Optional<TextMessage.Message> info(String title, String text) {
        return Optional.of(new TextMessage.Message(title, text, TextMessage.MessageType.INFO));
    }
}
