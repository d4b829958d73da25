package org.halfsample.knime.replicate;

import org.halfsample.knime.DesignPort;
import org.halfsample.knime.Icons;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Declares the Replicate Weights node. */
public final class ReplicateWeightsNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Generates replicates from a design's strata and PSUs. Each replicate reweights the PSUs, and the \
            spread of an estimate over the replicates gives its standard error.</p>
            <p>Only a factor for each PSU and replicate is kept, so the node needs no data and writes no columns. To \
            get the weights as columns, use <i>Append Replicate Weights</i>. The design's view states the variance \
            formula.</p>
            <p>A variance is the sum, over the replicates, of a coefficient times the squared departure of the \
            replicate's estimate from the full sample's. For R balanced half-samples the coefficient is 1/R. If in \
            doubt, choose Fay's method: it keeps every row in every replicate.</p>
            <p>Source: McCarthy (1966), <i>Replication: an approach to the analysis of data from complex \
            surveys</i>.</p>""";

    private static final String MATRIX = """
            Optional, for BRR and Fay: a half-sample matrix of 1 and -1 (or 1 and 0, or + and -). Its columns go to \
            the strata of the same name, or else in order.""";

    /** Called by KNIME. */
    public ReplicateWeightsNodeFactory() {
        super(DefaultNode.create()
                .name("Replicate Weights")
                .icon(Icons.path("replicate"))
                .shortDescription("Generates half-sample, jackknife, bootstrap or other replicates for a design.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputPort("Design", "A design from Survey Design.", DesignPort.TYPE)
                        .addInputPort("Matrix", MATRIX, BufferedDataTable.TYPE_OPTIONAL)
                        .addOutputPort("Replicate design", "The design with its replicates.", DesignPort.TYPE))
                .model(new ReplicateWeightsLogic()::model)
                .nodeType(NodeType.Manipulator)
                .keywords(
                        "survey weights",
                        "BRR",
                        "Fay",
                        "jackknife",
                        "bootstrap",
                        "successive differences",
                        "random groups"));
    }
}
