package org.halfsample.knime.matrix;

import org.halfsample.knime.DesignPort;
import org.halfsample.knime.HtmlView;
import org.halfsample.knime.Icons;
import org.halfsample.view.MatrixView;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Declares the Half-Sample Matrix node. */
public final class HalfSampleMatrixNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Chooses which PSU of each stratum goes into each half-sample. The matrix has a row for each replicate \
            and a column for each stratum, with 1 for the stratum's first PSU in sort order and -1 for the second. A \
            stratum of n PSUs takes n - 1 columns.</p>
            <p><i>Replicate Weights</i> makes the smallest fully balanced matrix by itself. Use this node to see or \
            export a matrix, or to choose a plan with fewer replicates and learn what it costs in precision.</p>
            <p>In a balanced matrix any two columns agree in exactly half of the rows, so products between strata \
            cancel out of the variance. What remains of them under another plan is the loss of precision in the \
            report.</p>
            <p>Source: McCarthy (1966), <i>Replication: an approach to the analysis of data from complex \
            surveys</i>.</p>""";

    /** Called by KNIME. */
    public HalfSampleMatrixNodeFactory() {
        super(DefaultNode.create()
                .name("Half-Sample Matrix")
                .icon(Icons.path("matrix"))
                .shortDescription("Builds a balanced or partially balanced set of half-samples.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputPort(
                                "Design",
                                "Optional: the design whose strata become the columns.",
                                DesignPort.TYPE_OPTIONAL)
                        .addOutputTable("Matrix", "The signs. A design's columns are known once its node has run.")
                        .addOutputTable("Report", """
                                The matrix's size, construction and balance, with the rel-variance and the equivalent \
                                degrees of freedom of the variance estimate that it gives."""))
                .model(new HalfSampleMatrixLogic()::model)
                .addView(HtmlView.of(
                        "The pattern of signs, and its balance.", node -> MatrixView.of(node.table(0), node.table(1))))
                .nodeType(NodeType.Source)
                .keywords("survey weights", "Hadamard", "Plackett-Burman", "BRR", "balance"));
    }
}
