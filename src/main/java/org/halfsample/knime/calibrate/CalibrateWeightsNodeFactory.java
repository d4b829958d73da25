package org.halfsample.knime.calibrate;

import org.halfsample.knime.AdjustmentLogic;
import org.halfsample.knime.Icons;
import org.halfsample.knime.Views;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Declares the Calibrate Weights node. */
public final class CalibrateWeightsNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Changes the weights as little as possible so that they give known population totals, in the full \
            sample and in every replicate. One margin is post-stratification, and several are raking.</p>
            <p>The control totals are one table. It has classification columns named as in the data, a column \
            of totals, and optionally a column <i>of</i>, which names a numeric column whose total is meant \
            instead of a count. Rows that fill the same columns form one margin, so make a small table for each \
            margin and join them with <i>Concatenate</i>.</p>
            <p>Use it when a census or a register gives totals that the sample should reproduce. With one margin, \
            a class's weights are multiplied by its control total over their sum. Raking repeats that for each \
            margin in turn until all hold.</p>
            <p>The advanced settings trim the weights while the totals hold, merge small classes, give all members \
            of a household one weight, and take in the errors of totals that are themselves estimates.</p>
            <p>Source: Lemeshow's comparison of adjusting one set of weights with adjusting every half-sample.</p>""";

    /** Called by KNIME. */
    public CalibrateWeightsNodeFactory() {
        super(DefaultNode.create()
                .name("Calibrate Weights")
                .icon(Icons.path("calibrate"))
                .shortDescription("Post-stratifies, rakes or calibrates the weights to known totals.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> AdjustmentLogic.ports(ports, "Each control total before, after and as wanted.")
                        .addInputTable("Control totals", "Classification columns, the totals and optionally \"of\"."))
                .model(new CalibrateWeightsLogic()::model)
                .addView(Views.ofAdjustment())
                .nodeType(NodeType.Manipulator)
                .keywords(
                        "survey weights",
                        "raking",
                        "post-stratification",
                        "GREG",
                        "rim weighting",
                        "iterative proportional fitting"));
    }
}
