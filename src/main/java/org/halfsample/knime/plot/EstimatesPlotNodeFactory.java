package org.halfsample.knime.plot;

import org.halfsample.knime.Icons;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Declares the Estimates Plot node. */
public final class EstimatesPlotNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Use it to compare groups or a model's terms at a glance. It takes the estimates, differences, \
            coefficients or correlations of any Halfsample node, or any table with the columns 'estimate', \
            'ci_low' and 'ci_high'.</p>
            <p>Each row of the table is a row of the plot, in the same order, so sort, filter and relabel with \
            ordinary nodes first. The bars are the table's intervals, at the level that the estimating node \
            used. Estimates on different scales get panels of their own, and the picture grows downwards so that \
            labels stay legible.</p>
            <p>Proportions that fall short of the NCHS presentation standards (Parker and others 2017) have a \
            hollow mark, which a key explains. A row without an estimate or without an interval stays in the \
            plot and says so.</p>""";

    /** Called by KNIME. */
    public EstimatesPlotNodeFactory() {
        super(DefaultNode.create()
                .name("Estimates Plot")
                .icon(Icons.path("plot"))
                .shortDescription("Draws estimates as points with their confidence intervals.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable("Estimates", "Up to 400 estimates with their confidence limits.")
                        .addOutputPort("Plot", "A PNG image.", ImagePortObject.TYPE))
                .model(new EstimatesPlotLogic()::model)
                .nodeType(NodeType.Visualizer)
                .keywords(
                        "survey weights",
                        "forest plot",
                        "coefficient plot",
                        "error bars",
                        "confidence interval",
                        "chart",
                        "image"));
    }
}
