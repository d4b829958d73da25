package org.halfsample.knime;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.halfsample.report.Document;
import org.halfsample.report.HtmlPage;
import org.halfsample.report.Paragraph;
import org.halfsample.report.Sheet;
import org.halfsample.table.InputException;
import org.knime.node.DefaultView;

/**
 * A node's view: a document on the page that is also written to files. The document is made only when the view is
 * opened, so executing costs nothing more. Its sheets become tabs, and long tables are paged.
 */
public final class HtmlView {
    private HtmlView() {}

    /**
     * What {@code DefaultNode.addView} takes.
     *
     * @param description what the view shows, for the node's description
     */
    public static Function<DefaultView.RequireViewParameters, DefaultView> of(
            String description, Function<ViewData, Document> document) {
        return view -> view.withoutParameters()
                .description(description)
                .page(page ->
                        page.fromString(HtmlView::frame, StandardCharsets.UTF_8).relativePath("view.html"))
                .initialData(initial -> initial.data(input -> HtmlPage.body(made(document))));
    }

    private static String frame() {
        return HtmlPage.frame(
                HtmlPage.resource(HtmlView.class, "view.css"), HtmlPage.resource(HtmlView.class, "view.js"));
    }

    private static Document made(Function<ViewData, Document> document) {
        try {
            return document.apply(ViewData.current());
        } catch (InputException e) {
            return new Document("", List.of(Sheet.of("View", Paragraph.of(e.problem() + " " + e.remedy()))));
        }
    }
}
