package org.halfsample.knime.tests;

import org.halfsample.knime.DesignPort;
import org.halfsample.knime.Icons;
import org.halfsample.knime.Views;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Declares the Survey Tests node. */
public final class SurveyTestsNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Use a <b>rank test</b> where you report medians: it asks whether a variable has the same distribution \
            in several groups. Rows are ranked by their weights, and the groups' mean scores are compared with the \
            design's covariances.</p>
            <p>Use the <b>test of shares</b> to compare a variable's categories with shares that are known or \
            claimed. It is Pearson's test, corrected for the design effects. Report the row 'rao-scott-f'.</p>
            <p>Sources: Lumley and Scott (2013), <i>Two-sample rank tests under complex sampling</i>; Rao and Scott \
            (1981), <i>The analysis of categorical data from complex sample surveys</i>.</p>""";

    /** Called by KNIME. */
    public SurveyTestsNodeFactory() {
        super(DefaultNode.create()
                .name("Survey Tests")
                .icon(Icons.path("tests"))
                .shortDescription("Compares groups by their ranks, or categories with given shares.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable(
                                "Data", "All or some of the sample's rows, with the design's columns.")
                        .addInputPort("Design", "A design, with replicates or to be linearised.", DesignPort.TYPE)
                        .addOutputTable("Tests", "Each test with its statistic, degrees of freedom and p-value."))
                .model(new SurveyTestsLogic()::model)
                .addView(Views.of(Views.table(0, "Tests")))
                .nodeType(NodeType.Other)
                .keywords(
                        "survey weights",
                        "Wilcoxon",
                        "Mann-Whitney",
                        "Kruskal-Wallis",
                        "median",
                        "goodness of fit",
                        "svyranktest",
                        "svygofchisq"));
    }
}
