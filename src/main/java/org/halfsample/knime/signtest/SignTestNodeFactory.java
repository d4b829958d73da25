package org.halfsample.knime.signtest;

import org.halfsample.knime.DesignPort;
import org.halfsample.knime.Icons;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Declares the Half-Sample Sign Test node. */
public final class SignTestNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Use it for a test and an interval that need no variance estimate, as a check on a t test. Connect \
            the replicate estimates of any estimating node, made with BRR or Fay's method.</p>
            <p>The node counts the half-samples in which the statistic exceeds the hypothesis. Half-samples \
            overlap, so the count is not binomial: its two-sided p-value is exact for normal estimates with a \
            common correlation, which assumes strata of about equal variance. The interval runs between two of the \
            sorted half-sample estimates, and 'coverage' gives its true level. With few half-samples the test can \
            never reach 5%, and a warning says so.</p>
            <p>A comparison gets a second row, 'complements', which takes one group from each half-sample and the \
            other from its complement. As published, with binomial probabilities, that test rejects a true \
            hypothesis far too often, since all the differences share the sample's own. Its p-value here is \
            calibrated for that.</p>
            <p>Source: McCarthy (1969), <i>Pseudoreplication: further evaluation and applications of the balanced \
            half-sample technique</i>.</p>""";

    /** Called by KNIME. */
    public SignTestNodeFactory() {
        super(DefaultNode.create()
                .name("Half-Sample Sign Test")
                .icon(Icons.path("sign-test"))
                .shortDescription("Tests estimates, or differences between groups, by their signs in the half-samples.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable("Replicate estimates", """
                                Key columns, 'replicate' (0 for the full sample) and the values, as an estimating \
                                node puts them out.""")
                        .addInputPort(
                                "Replicate design",
                                "The half-sample design with which the estimates were made.",
                                DesignPort.TYPE)
                        .addOutputTable("Tests", """
                                For each estimate or pair: the positive signs, the p-value, and the interval with \
                                its coverage."""))
                .model(new SignTestLogic()::model)
                .nodeType(NodeType.Other)
                .keywords(
                        "survey weights",
                        "nonparametric",
                        "order statistics",
                        "hypothesis test",
                        "BRR",
                        "Fay",
                        "complements",
                        "McCarthy"));
    }
}
