package org.halfsample.knime.regression;

import org.halfsample.knime.DesignPort;
import org.halfsample.knime.Icons;
import org.halfsample.knime.Views;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Declares the Survey Margins node. */
public final class SurveyMarginsNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Use it to tell a regression in the units of its response: as adjusted means or risks, with their \
            differences and ratios. It takes the same model as Survey Regression, and also gives the curves of \
            splines and polynomials.</p>
            <p>A predictive margin is the weighted mean of the model's predictions, with every row set to one level \
            or value of a predictor and its other predictors left as they are. Each replicate uses its own fit and \
            its own weights. A design without replicates is linearised. Either way, the standard error includes the \
            sampling of the other predictors.</p>
            <p>The average marginal effect of a numeric predictor is the weighted mean of the predictions' \
            slopes.</p>""";

    /** Called by KNIME. */
    public SurveyMarginsNodeFactory() {
        super(DefaultNode.create()
                .name("Survey Margins")
                .icon(Icons.path("margins"))
                .shortDescription("Gives a regression's adjusted means and risks, marginal effects and curves.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable(
                                "Data", "All or some of the sample's rows, with the design's columns.")
                        .addInputPort("Design", "A design. One without replicates is linearised.", DesignPort.TYPE)
                        .addOutputTable("Margins", "Each adjusted mean or risk, with its standard error and interval.")
                        .addOutputTable("Effects", """
                                Each margin's difference from that of the reference level or the first value, their \
                                ratio, and each numeric predictor's average marginal effect.""")
                        .addOutputTable("Curves", """
                                Each spline's or polynomial's effect at round values, against one near the median, \
                                with intervals. Estimates Plot draws it.""")
                        .addOutputTable(
                                "Replicate estimates",
                                "Each margin's value in each replicate. Replicate 0 is the full sample.")
                        .addOutputTable("Covariances", "If asked for, the covariance of every two margins."))
                .model(new SurveyMarginsLogic()::model)
                .addView(Views.of(Views.table(0, "Margins"), Views.table(1, "Effects"), Views.table(2, "Curves")))
                .nodeType(NodeType.Other)
                .keywords(
                        "survey weights",
                        "predictive margins",
                        "adjusted means",
                        "adjusted risk ratio",
                        "marginal effects",
                        "svypredmeans",
                        "spline curve"));
    }
}
