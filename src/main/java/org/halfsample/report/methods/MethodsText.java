package org.halfsample.report.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.report.Block;
import org.halfsample.report.Paragraph;
import org.halfsample.report.Sheet;
import org.halfsample.tabulation.Reliability;

/**
 * The paragraph that a paper or a release needs: the sample, each adjustment with its figures, the variance method, the
 * degrees of freedom, any rules for suppression, and the version of Halfsample. It also gives the statements that
 * declare the same design in R's survey package and in Stata.
 *
 * <pre>{@code
 * Document.of(table).with(MethodsText.of(design).toSheet()).write(Path.of("report.xlsx"));
 * }</pre>
 */
public final class MethodsText {
    /** A test holds this to the build's version, which KNIME's class loader does not tell. */
    static final String VERSION = "0.1.0";

    private final SurveyDesign design;
    private final List<String> sentences;
    private final boolean withR;
    private final boolean withStata;

    private MethodsText(SurveyDesign design, List<String> sentences, boolean withR, boolean withStata) {
        this.design = design;
        this.sentences = sentences;
        this.withR = withR;
        this.withStata = withStata;
    }

    /**
     * Describes a design.
     *
     * @param design any design, with its adjustments
     * @return its methods text, with the statements for R and Stata
     */
    public static MethodsText of(SurveyDesign design) {
        return new MethodsText(design, List.of(), true, true);
    }

    /**
     * Adds to the paragraph, before the version.
     *
     * @param more whole sentences, such as one on the survey's name and year
     * @return the longer text
     */
    public MethodsText withSentences(List<String> more) {
        List<String> all =
                Stream.concat(sentences.stream(), more.stream()).distinct().toList();
        return new MethodsText(design, all, withR, withStata);
    }

    /**
     * Adds the rules for suppression to the paragraph.
     *
     * @param rules those by which the tables suppress or flag estimates
     * @return the longer text
     */
    public MethodsText withReliability(Reliability rules) {
        return withSentences(rules.sentences());
    }

    /**
     * Chooses the statements that follow the paragraph on a sheet.
     *
     * @param r whether those for R do
     * @param stata whether those for Stata do
     * @return the text with that choice
     */
    public MethodsText withStatements(boolean r, boolean stata) {
        return new MethodsText(design, sentences, r, stata);
    }

    /** {@return the paragraph, as one line of plain text} */
    public String paragraph() {
        List<String> all = new ArrayList<>(DesignWords.sentences(design));
        all.addAll(sentences);
        all.add(software());
        return String.join(" ", all);
    }

    /** {@return the sentence that names Halfsample and its version} */
    public static String software() {
        return "The figures were computed with Halfsample " + VERSION + ".";
    }

    /** {@return lines of R that make the object {@code design}; their comments say what they need} */
    public String statementsForR() {
        return String.join("\n", StatementsForR.of(Declaration.of(design, true)));
    }

    /** {@return lines of Stata that end in {@code svyset}; their comments say what they need} */
    public String statementsForStata() {
        return String.join("\n", StatementsForStata.of(Declaration.of(design, false)));
    }

    /** {@return a sheet named Methods, with the paragraph and the chosen statements} */
    public Sheet toSheet() {
        List<Block> blocks = new ArrayList<>(List.of(Paragraph.of(paragraph())));
        if (withR) {
            blocks.addAll(List.of(Paragraph.heading("The design in R"), Paragraph.code(statementsForR())));
        }
        if (withStata) {
            blocks.addAll(List.of(Paragraph.heading("The design in Stata"), Paragraph.code(statementsForStata())));
        }
        return new Sheet("Methods", blocks);
    }

    @Override
    public String toString() {
        return paragraph();
    }
}
