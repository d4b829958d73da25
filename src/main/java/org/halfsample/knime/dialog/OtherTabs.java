package org.halfsample.knime.dialog;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.halfsample.table.Phrases;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.message.TextMessage;

/**
 * A note that names what is chosen under the tabs that are not shown, since it counts too.
 *
 * @param <T> the tabs
 */
public abstract class OtherTabs<T> extends Note {
    private final String title;
    private final List<T> tabs;
    private final Class<? extends ParameterReference<T>> reference;
    private Supplier<T> shown;

    /** Takes the note's title, all tabs, and the switch between them. */
    protected OtherTabs(String title, T[] tabs, Class<? extends ParameterReference<T>> reference) {
        this.title = title;
        this.tabs = List.of(tabs);
        this.reference = reference;
        this.shown = () -> tabs[0];
    }

    /** The names of what one tab holds. */
    protected abstract List<String> chosen(T under, NodeParametersInput input);

    @Override
    protected void watch(StateProviderInitializer dialog) {
        shown = dialog.computeFromValueSupplier(reference);
    }

    @Override
    public final Optional<TextMessage.Message> computeState(NodeParametersInput input) {
        List<String> hidden = tabs.stream()
                .filter(tab -> !tab.equals(shown.get()))
                .flatMap(tab -> chosen(tab, input).stream())
                .toList();
        return hidden.isEmpty() ? Optional.empty() : info(title, Phrases.list(hidden));
    }
}
