package org.halfsample.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.halfsample.table.Internal;

/** Writes a document as a page that needs no other file. A node's view is the same page with a script around it. */
@Internal
public final class HtmlPage {
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'%s">
            <title>%s</title>
            <style>
            %s</style>
            </head>
            <body>
            <main>
            %s</main>
            %s</body>
            </html>
            """;
    private static final String NONCE = "halfsample";

    private final StringBuilder html = new StringBuilder();
    private int tables;

    private HtmlPage() {}

    static String of(Document document) {
        return PAGE.formatted(
                "", Texts.html(title(document)), resource(HtmlPage.class, "page.css"), body(document), "");
    }

    /** An empty page with further styles, and a script that is to fill it with a {@link #body}. */
    public static String frame(String styles, String script) {
        return PAGE.formatted(
                "; script-src 'nonce-" + NONCE + "'",
                "Halfsample",
                resource(HtmlPage.class, "page.css") + styles,
                "",
                "<script nonce=\"" + NONCE + "\">\n" + script + "</script>\n");
    }

    /** A text that is packed beside a class. */
    public static String resource(Class<?> owner, String name) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What the page's main element holds. */
    public static String body(Document document) {
        HtmlPage page = new HtmlPage();
        List<Sheet> sheets = document.sheets();
        // A screen reader starts from the first heading, so there is always one.
        page.html.append(document.title().isEmpty() ? "<h1 class=\"unseen\">" : "<h1>");
        page.html.append(Texts.html(title(document))).append("</h1>\n");
        if (sheets.size() > 1) {
            page.contents(sheets);
        }
        for (int sheet = 0; sheet < sheets.size(); sheet++) {
            page.html.append("<section id=\"part-").append(sheet + 1).append("\">\n");
            if (sheets.size() > 1) {
                page.element("h2", sheets.get(sheet).name());
            }
            sheets.get(sheet).blocks().forEach(block -> page.add(block, sheets.size() > 1 ? "h3" : "h2"));
            page.html.append("</section>\n");
        }
        return page.html.toString();
    }

    private static String title(Document document) {
        if (!document.title().isEmpty() || document.sheets().size() != 1) {
            return document.title().isEmpty() ? "Tables" : document.title();
        }
        Sheet sheet = document.sheets().get(0);
        return sheet.title().isEmpty() ? sheet.name() : sheet.title();
    }

    private void contents(List<Sheet> sheets) {
        html.append("<nav aria-label=\"Contents\"><ol>\n");
        for (int sheet = 0; sheet < sheets.size(); sheet++) {
            html.append("<li><a href=\"#part-").append(sheet + 1).append("\">");
            html.append(Texts.html(sheets.get(sheet).name())).append("</a></li>\n");
        }
        html.append("</ol></nav>\n");
    }

    private void add(Block block, String heading) {
        if (block instanceof LaidOutTable table) {
            new HtmlTable(table, "notes-" + ++tables, html).write();
        } else if (block instanceof Figure figure) {
            html.append("<figure data-name=\"" + Texts.html(figure.name()) + "\">\n");
            html.append(figure.svg()).append("</figure>\n");
        } else if (block instanceof Paragraph paragraph) {
            String tag = switch (paragraph.kind()) {
                case TEXT -> "p";
                case HEADING -> heading;
                case CODE -> "pre";
            };
            element(tag, paragraph.text());
        }
    }

    private void element(String tag, String text) {
        html.append("<" + tag + ">").append(Texts.html(text)).append("</" + tag + ">\n");
    }
}
