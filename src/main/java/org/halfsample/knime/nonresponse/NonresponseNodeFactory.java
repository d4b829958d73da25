package org.halfsample.knime.nonresponse;

import org.halfsample.knime.AdjustmentLogic;
import org.halfsample.knime.Icons;
import org.halfsample.knime.Views;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Declares the Nonresponse Adjustment node. */
public final class NonresponseNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Moves the weight of nonrespondents to the respondents of their weighting class, in the full sample \
            and in every replicate.</p>
            <p>The data must hold everyone who was sampled, and each row needs one of the listed response codes. The \
            data themselves do not change: the factors become part of the design, and later nodes give \
            nonrespondents the weight 0.</p>
            <p>Use it when classes that are known for everyone, such as regions, differ in their response rates. A \
            respondent's weight is multiplied by the class's weight of all eligible units over that of its \
            respondents.</p>
            <p>With many or numeric predictors of response, adjust by <i>Propensity</i>: a respondent's weight is \
            divided by its probability in a weighted logistic model, which is fitted again in every replicate.</p>
            <p>Source: Lemeshow's comparison of adjusting one set of weights with adjusting every half-sample.</p>""";

    /** Called by KNIME. */
    public NonresponseNodeFactory() {
        super(DefaultNode.create()
                .name("Nonresponse Adjustment")
                .icon(Icons.path("nonresponse"))
                .shortDescription("Adjusts the weights for nonresponse, within classes or by propensity.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports ->
                        AdjustmentLogic.ports(ports, "Each class's counts, response rates, totals and factors."))
                .model(new NonresponseLogic()::model)
                .addView(Views.ofAdjustment())
                .nodeType(NodeType.Manipulator)
                .keywords(
                        "survey weights",
                        "weighting classes",
                        "response rate",
                        "ineligible",
                        "propensity",
                        "unknown eligibility"));
    }
}
