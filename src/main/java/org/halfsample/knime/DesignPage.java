package org.halfsample.knime;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Sets a design's summary as a page: formulas as mathematics, and all amounts with grouped digits. */
final class DesignPage {
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><title>Summary</title><style>
            body { font: 14px/1.5 Roboto, sans-serif; color: #3e3a39; background: white; margin: 16px; }
            p { max-width: 60em; margin: 0 0 6px; padding-left: 1.5em; text-indent: -1.5em; overflow-wrap: anywhere; }
            .formula { display: block; margin: 6px 0; text-indent: 0; font: 18px Georgia, serif; }
            .stack { display: inline-flex; flex-direction: column; align-items: center; vertical-align: middle; }
            .stack { margin: 0 3px; line-height: 1.15; }
            .stack small { font-size: 11px; }
            .sigma { font-size: 28px; line-height: 1; }
            .over { border-top: 1px solid; }
            </style></head><body>
            %s
            </body></html>
            """;

    private static final Pattern BY_REPLICATES =
            Pattern.compile("Variance: V = (?:(\\S+) \\* )?sum over r = (\\d+)\\.\\.(\\d+) of (.*\\^2), (.*)");
    private static final Pattern SYMBOL =
            Pattern.compile("\\b([Vcfhimnrt])\\b(?!_)|\\b([cfmnt])_(?:\\(([^)]*)\\)|(\\w))");

    /** Amounts are found by their place, since a seed, a label or a column's name must stay as it is. */
    private static final Pattern AMOUNT = Pattern.compile("(?<=^Degrees of freedom: )\\d+"
            + "|(?<=summing to )\\d+(?=[.\\d]* over [\\d,]+ rows?\\.$)"
            + "|(?<=^Adjustment \\d{1,3}: trimming (?:below|above|below [^,]{1,40} and above) )\\d+");

    /** The formula of a design without replicates, which is the same for all of them. */
    private static final String BY_STRATA =
            formula("V = " + sum("h", "") + "(1 − f_h) <span class=\"stack\"><span>n_h</span>"
                            + "<span class=\"over\">n_h − 1</span></span> " + sum("i = 1", "n_h") + "(t_(hi) − m_h)^2")
                    + symbols("where stratum h has n_h PSUs with totals t_(hi) and their mean m_h,"
                            + " and f_h is its sampling fraction.");

    private DesignPage() {}

    static String of(String summary) {
        return PAGE.replace("%s", summary.lines().map(DesignPage::paragraph).collect(Collectors.joining("\n")));
    }

    /** Column names and labels are the user's, so nothing in a line may act as markup. */
    private static String paragraph(String line) {
        String text = line.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        return "<p>" + typeset(text).replaceFirst("^[^:]{1,40}:", "<b>$0</b>") + "</p>";
    }

    private static String typeset(String line) {
        if (line.startsWith("Variance of a total:")) {
            return "Variance of a total: " + BY_STRATA;
        }
        Matcher parts = BY_REPLICATES.matcher(line);
        if (parts.matches()) {
            String term = parts.group(4).replace(" - ", " − ").replace("+", " + ");
            return "Variance: "
                    + formula("V = " + Objects.requireNonNullElse(parts.group(1), "")
                            + sum("r = " + grouped(parts.group(2)), grouped(parts.group(3))) + term)
                    + symbols(parts.group(5));
        }
        String text = line.replaceFirst("^(Replicates: [\\d,]+, [^,]+), rho = ", "$1, ρ = ");
        return AMOUNT.matcher(text).replaceAll(amount -> grouped(amount.group()));
    }

    private static String formula(String text) {
        return "<span class=\"formula\">" + symbols(text).replace("^2", "<sup>2</sup>") + "</span>";
    }

    private static String sum(String from, String to) {
        return "<span class=\"stack\"><small>" + (to.isEmpty() ? "&nbsp;" : to)
                + "</small><span class=\"sigma\">∑</span><small>" + from + "</small></span>";
    }

    /** Sets single letters in italics, and what follows an underscore as a subscript. */
    private static String symbols(String text) {
        return SYMBOL.matcher(text)
                .replaceAll(symbol ->
                        symbol.group(1) != null ? "<var>$1</var>" : "<var>$2</var><sub><var>$3$4</var></sub>");
    }

    private static String grouped(String digits) {
        return digits.replaceAll("\\B(?=(\\d{3})+$)", ",");
    }
}
