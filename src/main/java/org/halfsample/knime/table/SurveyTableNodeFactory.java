package org.halfsample.knime.table;

import org.halfsample.knime.DesignPort;
import org.halfsample.knime.HtmlView;
import org.halfsample.knime.Icons;
import org.halfsample.knime.dialog.StandardParameters;
import org.halfsample.report.Document;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Declares the Survey Table node. */
public final class SurveyTableNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Makes the table that goes into a paper, a release or a client's workbook: many questions down the \
            side, and a total and any banner variables across the top. It reads the data once. Open the view to see \
            the table, and connect the second output to a writer to send it.</p>
            <p>A row is a category, a net of categories, an item of a multi-response set, a mean or a median. A \
            missing answer leaves its row out for that question alone, and a missing banner value for that banner \
            alone. The table states each base.</p>
            <p><b>The style sets the defaults.</b> A paper's table has sample counts with weighted percentages, and \
            p-values. A release has Korn and Graubard's intervals, and suppresses by the NCHS standards. A banner \
            has significance letters, p-values and effective bases, and flags bases below 30.</p>
            <p><b>Every test allows for the design.</b> A letter names a column that is lower by the t test of the \
            two estimates' difference, whose variance includes their covariance. A p-value is that of Rao and \
            Scott's second-order F test for categories, of the rank test for medians, and of the adjusted Wald test \
            for means and standardised estimates.</p>
            <p>A suppressed estimate is in neither output nor in the view, and neither are its precision, its count \
            and its letters. That guards against unreliable numbers, not against disclosure.</p>
            <p>Sources: Rao and Scott (1984); Parker and others (2017), <i>National Center for Health Statistics \
            data presentation standards for proportions</i>.</p>""";
    private static final String VARIABLES = """
            Optional: the variables' labels, in the columns "variable" and "label", as Survey File Reader's second \
            output has them.""";
    private static final String VALUE_LABELS = """
            Optional: the values' labels, in the columns "variable", "code" and "label", as Survey File Reader's \
            third output has them. Categories keep the order of their codes.""";

    /** Called by KNIME. */
    public SurveyTableNodeFactory() {
        super(DefaultNode.create()
                .name("Survey Table")
                .icon(Icons.path("table"))
                .shortDescription("Lays out many questions by many banner variables, with tests and footnotes.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable(
                                "Data", "All or some of the sample's rows, with the design's columns.")
                        .addInputPort("Design", "A design, with or without replicates.", DesignPort.TYPE)
                        .addInputPort("Variables", VARIABLES, BufferedDataTable.TYPE_OPTIONAL)
                        .addInputPort("Value labels", VALUE_LABELS, BufferedDataTable.TYPE_OPTIONAL)
                        .addInputPort("Standard population", StandardParameters.PORT, BufferedDataTable.TYPE_OPTIONAL)
                        .addOutputTable("Estimates", """
                                A row for each variable, level, banner and group, with shares from 0 to 1. The \
                                total has a missing banner.""")
                        .addOutputTable("Laid-out table", "The table as it is published, for writers and reports."))
                .model(new SurveyTableLogic()::model)
                .addView(HtmlView.of("The laid-out table with its footnotes.", node -> Document.of(node.laidOut(1))))
                .nodeType(NodeType.Other)
                .keywords(
                        "survey weights",
                        "Table 1",
                        "banner",
                        "crosstabs",
                        "significance letters",
                        "multi-response",
                        "top box",
                        "suppression",
                        "age-adjusted",
                        "tbl_svysummary"));
    }
}
