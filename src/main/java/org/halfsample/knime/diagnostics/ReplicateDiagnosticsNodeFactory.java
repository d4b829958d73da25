package org.halfsample.knime.diagnostics;

import org.halfsample.knime.DesignPort;
import org.halfsample.knime.HtmlView;
import org.halfsample.knime.Icons;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Declares the Replicate Diagnostics node. */
public final class ReplicateDiagnosticsNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Use it when you doubt whether replication suits a statistic: a ratio in a small group, a quantile, \
            or something computed in a loop. Connect the replicate estimates of any estimating node. It says most \
            for half-samples with complements (option "Complements" of <i>Replicate Weights</i>); other designs \
            get the figures that apply to them.</p>
            <p>For a total, the half-samples' mean equals the full-sample estimate and all variance formulas \
            agree. How far they differ shows how far a statistic is from linear. The bias is the half-samples' \
            mean less the estimate, and Quenouille's estimate takes it off. Variances are computed from the \
            halves, from the complements, from both and from their differences. The correlation among k halves is \
            set beside its theoretical value, (k - 2)/(2(k - 1)).</p>
            <p>The verdict is <b>sound</b> if the bias is within a tenth of a standard error and the formulas \
            within 10% of their average. It is <b>doubtful</b> beyond a quarter of a standard error or 30%, or if \
            the statistic is undefined in a replicate, and otherwise <b>fair</b>. These limits are Halfsample's \
            rules of thumb, and hold for the ratio to a linearised standard error too.</p>
            <p>Source: McCarthy (1969), <i>Pseudoreplication: further evaluation and applications of the balanced \
            half-sample technique</i>.</p>""";

    private static final String ESTIMATES = """
            Optional: the analysis's estimates, made with its option "Also linearise". The verdict then takes in how \
            far the two standard errors differ.""";

    /** Called by KNIME. */
    public ReplicateDiagnosticsNodeFactory() {
        super(DefaultNode.create()
                .name("Replicate Diagnostics")
                .icon(Icons.path("diagnostics"))
                .shortDescription("Checks replicate estimates for bias, and compares the variance formulas.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable("Replicate estimates", """
                                Key columns, 'replicate' (0 for the full sample) and the values, as an estimating \
                                node puts them out.""")
                        .addInputPort(
                                "Replicate design", "The design with which the estimates were made.", DesignPort.TYPE)
                        .addInputPort("Estimates", ESTIMATES, BufferedDataTable.TYPE_OPTIONAL)
                        .addOutputTable(
                                "Diagnostics", "A row for each estimate: the verdict, and the figures behind it."))
                .model(new ReplicateDiagnosticsLogic()::model)
                .addView(HtmlView.of(
                        "The distribution of the replicates around each estimate.", ReplicateDiagnosticsLogic::view))
                .nodeType(NodeType.Other)
                .keywords(
                        "survey weights",
                        "bias",
                        "Quenouille",
                        "pseudo-values",
                        "complements",
                        "half-sample",
                        "BRR",
                        "jackknife",
                        "McCarthy"));
    }
}
