package org.halfsample.knime.survival;

import org.halfsample.knime.DesignPort;
import org.halfsample.knime.Icons;
import org.halfsample.knime.Views;
import org.halfsample.view.Curve;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Declares the Survey Kaplan-Meier node. */
public final class KaplanMeierNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Use it to describe the time to an event, such as death in a survey that is linked to death records. It \
            gives a survival curve and a median for each group, and a log-rank test of the last grouping column \
            within the others. To adjust for other variables, fit a Cox model in Survey Regression.</p>
            <p>The share that survives a time is the product, over the events up to then, of 1 less the events' share \
            of the weight at risk. It is estimated again in every replicate, or linearised. Its interval is made on \
            the scale of log(-log S). A median is the first time at which the curve is at or below one half, and its \
            interval is Woodruff's.</p>
            <p>The test is the adjusted Wald test that each group has as many events, by weight, as it would under a \
            common hazard.</p>""";

    /** Called by KNIME. */
    public KaplanMeierNodeFactory() {
        super(DefaultNode.create()
                .name("Survey Kaplan-Meier")
                .icon(Icons.path("survival"))
                .shortDescription("Gives survival curves with intervals, their medians and a log-rank test.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable(
                                "Data", "All or some of the sample's rows, with the design's columns.")
                        .addInputPort("Design", "A design. One without replicates is linearised.", DesignPort.TYPE)
                        .addOutputTable(
                                "Curves", "The share that survives each time, with its interval and the rows at risk.")
                        .addOutputTable("Medians", "Each group's median time, or other quantiles, with its interval.")
                        .addOutputTable("Tests", "The log-rank tests. There are none without groups.")
                        .addOutputTable(
                                "Replicate estimates",
                                "Each share's value in each replicate. Replicate 0 is the full sample.")
                        .addOutputTable("Covariances", "If asked for, the covariance of every two shares."))
                .model(new KaplanMeierLogic()::model)
                .addView(Views.of(
                        Views.curve(0, "Curves", Curve.STEPS, "time"),
                        Views.table(1, "Medians"),
                        Views.table(2, "Log-rank test")))
                .nodeType(NodeType.Other)
                .keywords("survey weights", "survival", "time to event", "log-rank", "mortality", "svykm"));
    }
}
