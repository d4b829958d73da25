package org.halfsample.knime.design;

import org.halfsample.knime.DesignPort;
import org.halfsample.knime.Icons;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Declares the Survey Design node. */
public final class SurveyDesignNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Reads how a sample was drawn: its weights, strata and primary sampling units (PSUs). The design then \
            travels on a port of its own, beside the data. Pass it straight to <i>Survey Estimates</i>, another \
            analysis or an adjustment, and the standard errors are linearised (Taylor series), as most official \
            figures are. For half-samples, a jackknife or a bootstrap, put <i>Replicate Weights</i> in between.</p>
            <p><b>Give this node the whole sample.</b> To study a subgroup, filter the rows on their way to \
            <i>Survey Estimates</i> instead: its standard errors are then right.</p>
            <p>If the file comes with replicate weights, use <i>Replicate Weights from Columns</i>.</p>
            <p>The variance of a total under this design is the sum, over the strata, of the squared departures of \
            its n PSU totals from their mean, times n/(n - 1). Only the first stage of sampling is needed, \
            unless it has a finite population correction.</p>
            <p>Source: McCarthy (1966), <i>Replication: an approach to the analysis of data from complex \
            surveys</i>.</p>""";

    /** Called by KNIME. */
    public SurveyDesignNodeFactory() {
        super(DefaultNode.create()
                .name("Survey Design")
                .icon(Icons.path("design"))
                .shortDescription("Reads the weights, strata and PSUs of a complex sample.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable("Sample", "The whole sample, with a row for each respondent.")
                        .addOutputPort(
                                "Design",
                                "The design. It has no replicates, so its standard errors are linearised.",
                                DesignPort.TYPE)
                        .addOutputTable("Strata", "Each stratum's PSUs, rows and weight, and what became of it.")
                        .addOutputTable("PSUs", "Each PSU's rows and weight, and its variance stratum and unit."))
                .model(new SurveyDesignLogic()::model)
                .nodeType(NodeType.Manipulator)
                .keywords(
                        "survey weights",
                        "strata",
                        "PSU",
                        "cluster",
                        "sampling",
                        "svydesign",
                        "svyset",
                        "linearisation",
                        "linearization",
                        "Taylor"));
    }
}
