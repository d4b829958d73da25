package org.halfsample.report;

import java.util.List;

/** Tables with every feature of the model. */
final class Examples {
    static final List<String> HOSTILE = List.of(
            "=1+1",
            "<script>alert(1)</script>",
            "a | b *c* [d](e) `f` &amp; _g_ www.example.org",
            "\"it's\" \u202Eevil\u0007\nnext \uD800",
            "- 007 _x000D_",
            "\u5065\u5EB7 \uD83D\uDE00");

    private Examples() {}

    private static Cell share(double value, double half) {
        return Cell.of(value, Notation.percent(1))
                .with(Companion.range(value - half, value + half, Notation.perHundred(1)));
    }

    private static Cell count(int value) {
        return Cell.of(value, Notation.WHOLE);
    }

    private static Cell mean(double value, double se) {
        return Cell.of(value, Notation.decimals(2)).with(Companion.inBrackets(se, Notation.decimals(2)));
    }

    static LaidOutTable banner() {
        Cell none = Cell.EMPTY;
        List<Row> rows = List.of(
                new Row(Row.Kind.SECTION, "Obesity", 0, List.of(none, none, none, Cell.of(1e-5, Notation.P_VALUE))),
                Row.of(
                                "Yes",
                                List.of(
                                        share(0.41876543, 0.02),
                                        share(0.5, 0.1).withLetters("B"),
                                        share(0.09, 0.03).withFlag("\u2020"),
                                        none))
                        .withIndent(1),
                Row.of("Severe", List.of(share(0.092, 0.01), share(0.066, 0.02), none.withFlag("*"), none))
                        .withIndent(2),
                Row.section("Change in weight since last year, in kilograms, as the respondent remembers it"),
                new Row(
                        Row.Kind.TOTAL,
                        "Mean",
                        1,
                        List.of(mean(-1.5, 0.25), mean(-0.001, 0.5), mean(12, 1), Cell.of(0.25, Notation.P_VALUE))),
                new Row(Row.Kind.BASE, "Sample size", 0, List.of(count(8295), count(4051), count(4244), none)));
        List<List<Heading>> headings = List.of(
                List.of(Heading.of("Total"), new Heading("Sex", 2), Heading.of("")),
                List.of(Heading.of(""), Heading.of("Men (A)"), Heading.of("Women (B)"), Heading.of("p")));
        return LaidOutTable.of("Obesity", headings, rows)
                .withTitle("Table 1. Obesity among adults, by sex")
                .withSubtitle("Percent (95% confidence interval)")
                .withStubHeading("Characteristic")
                .withFootnotes(List.of(
                        new Footnote("*", "Suppressed."),
                        new Footnote("\u2020", "Review before use."),
                        Footnote.of("The figures are made up.")));
    }

    /** A table with one label in every place that takes text. */
    static LaidOutTable labelled(String label) {
        Cell flagged = Cell.of(1, Notation.WHOLE).withFlag(label).withLetters(label);
        return new LaidOutTable(
                label,
                label,
                label,
                label,
                List.of(List.of(new Heading(label, 2)), List.of(Heading.of(label), Heading.of(label))),
                List.of(Row.section(label), Row.of(label, List.of(Cell.of(label), flagged))),
                List.of(Footnote.of(label)));
    }

    static Document report() {
        return Document.of(banner())
                .withTitle("Weight and health")
                .with(Sheet.of(
                        "Methods",
                        Paragraph.heading("Design"),
                        Paragraph.of("The sample has 24 strata and 49 PSUs. "
                                .repeat(8)
                                .strip()),
                        Paragraph.code("svydesign(ids = ~psu,\n    strata = ~stratum)")));
    }
}
