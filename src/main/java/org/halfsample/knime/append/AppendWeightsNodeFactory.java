package org.halfsample.knime.append;

import org.halfsample.knime.DesignPort;
import org.halfsample.knime.Icons;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Declares the Append Replicate Weights node. */
public final class AppendWeightsNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Appends the final full-sample weight and every replicate weight as columns, after all adjustments, \
            for other software or for a public-use file. With them, a variance is the sum over the replicates of the \
            coefficient times the squared departure of the replicate's estimate.</p>
            <p>Halfsample's own nodes do not need these columns and are much faster without them.</p>
            <p>Source: McCarthy (1966), <i>Replication: an approach to the analysis of data from complex \
            surveys</i>.</p>""";

    /** Called by KNIME. */
    public AppendWeightsNodeFactory() {
        super(DefaultNode.create()
                .name("Append Replicate Weights")
                .icon(Icons.path("append"))
                .shortDescription("Writes a design's replicate weights as columns.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable(
                                "Data", "All or some of the sample's rows, with the design's columns.")
                        .addInputPort("Replicate design", "A design with replicates.", DesignPort.TYPE)
                        .addOutputTable(
                                "Data with weights",
                                "The data and the new columns, which are known once the design's node has run.")
                        .addOutputTable("Coefficients", "Each replicate's column and its coefficient in the variance."))
                .model(new AppendWeightsLogic()::model)
                .nodeType(NodeType.Manipulator)
                .keywords("survey weights", "export", "R", "Stata", "SAS", "multipliers"));
    }
}
