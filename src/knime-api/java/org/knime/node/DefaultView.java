package org.knime.node;

import java.util.function.Function;
import org.knime.core.webui.page.Page;

public final class DefaultView {
    private DefaultView() {}

    public native <D> DefaultView initialData(Function<RequireInitialData, DefaultInitialData<D>> data);

    public interface RequireViewParameters {
        default RequireDescription withoutParameters() {
            throw new UnsupportedOperationException();
        }
    }

    public interface RequireDescription {
        RequirePage description(String text);
    }

    public interface RequirePage {
        DefaultView page(Function<Page.RequireFromFileOrString, Page> page);
    }

    public interface RequireInitialData {
        <D> DefaultInitialData<D> data(Function<ViewInput, D> data);
    }

    public static final class DefaultInitialData<D> {
        private DefaultInitialData() {}
    }

    public interface ViewInput {}
}
