package org.halfsample.knime;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.knime.core.node.port.PortObject;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.port.PortView;
import org.knime.core.webui.node.port.PortViewFactory;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.page.Page;

/**
 * A design's or a model's summary as a page for KNIME's modern interface. Port views have no public API, so only this
 * class links to KNIME's internal one.
 */
final class SummaryView implements PortView {
    private final String summary;

    private SummaryView(String summary) {
        this.summary = summary;
    }

    static <P extends PortObject> void register(Class<P> type, String label, Function<P, String> summary) {
        PortViewFactory<P> factory = port -> new SummaryView(summary.apply(port));
        PortViewManager.registerPortViews(
                type.getName(), List.of(new PortViewManager.PortViewDescriptor(label, factory)), List.of(), List.of(0));
    }

    @Override
    public Page getPage() {
        String html = DesignPage.of(summary);
        return Page.create().fromString(() -> html, StandardCharsets.UTF_8).relativePath("design.html");
    }

    @Override
    public <D> Optional<InitialDataService<D>> createInitialDataService() {
        return Optional.empty();
    }

    @Override
    public Optional<RpcDataService> createRpcDataService() {
        return Optional.empty();
    }
}
