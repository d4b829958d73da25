package org.halfsample.knime.contrasts;

import org.halfsample.knime.DesignPort;
import org.halfsample.knime.Icons;
import org.halfsample.knime.Views;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Declares the Survey Contrasts node. */
public final class SurveyContrastsNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Use it for what follows from the estimates of any analysis: a ratio of two groups, a difference of \
            differences, a sum of coefficients. Each contrast is a formula in which square brackets hold an \
            estimate's keys, as in <tt>[sex=2] / [sex=1]</tt>. A key that the brackets leave out is taken value by \
            value, so that one formula gives the ratio in every region.</p>
            <p>With replicate estimates and their design, the formula is worked out in every replicate. With \
            covariances, which a linearised design needs, its variance comes from its derivatives.</p>
            <p>Each contrast gets a t test of 0; write <tt>[a] / [b] - 1</tt> to test a ratio. Several are tested \
            together by the adjusted Wald test.</p>
            <p>Source: Korn and Graubard (1990), <i>Simultaneous testing of regression coefficients with complex \
            survey data</i>.</p>""";

    /** Called by KNIME. */
    public SurveyContrastsNodeFactory() {
        super(DefaultNode.create()
                .name("Survey Contrasts")
                .icon(Icons.path("contrasts"))
                .shortDescription("Estimates and tests differences, ratios and other functions of estimates.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable("Estimates", "The first table of an analysis.")
                        .addInputTable(
                                "Replicate estimates or covariances", "Either of those tables of the same analysis.")
                        .addInputPort(
                                "Design",
                                "Needed with replicate estimates: the design of the analysis.",
                                DesignPort.TYPE_OPTIONAL)
                        .addOutputTable("Contrasts", "Each contrast with its standard error, interval and t test.")
                        .addOutputTable("Joint tests", "The tests that several contrasts are all 0."))
                .model(new SurveyContrastsLogic()::model)
                .addView(Views.of(Views.table(0, "Contrasts"), Views.table(1, "Joint tests")))
                .nodeType(NodeType.Other)
                .keywords(
                        "survey weights",
                        "contrast",
                        "difference in differences",
                        "ratio",
                        "svycontrast",
                        "lincom",
                        "nlcom",
                        "delta method"));
    }
}
