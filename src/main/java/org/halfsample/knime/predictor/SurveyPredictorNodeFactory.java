package org.halfsample.knime.predictor;

import org.halfsample.knime.Icons;
import org.halfsample.knime.ModelPort;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Declares the Survey Predictor node. */
public final class SurveyPredictorNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Applies the model of a Survey Regression Learner to any table that has its predictors: the sample \
            itself, other people, or a few rows that you typed. It needs no weights and no design.</p>
            <p>A prediction is the expected response: a mean, a probability, or a count at the row's exposure. An \
            ordinal or multinomial model gives the likeliest level and each level's probability, and a Cox model the \
            relative hazard. The standard error comes from the coefficients' design-based covariances by the delta \
            method. It tells how well the expected response is known, not how far one person may lie from it.</p>
            <p>A row with a missing predictor, or with a level or a group that the fit has not seen, gets missing \
            values and is counted in a warning.</p>""";

    /** Called by KNIME. */
    public SurveyPredictorNodeFactory() {
        super(DefaultNode.create()
                .name("Survey Predictor")
                .icon(Icons.path("predictor"))
                .shortDescription("Appends a survey model's predictions, their standard errors and residuals.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputPort("Model", "A model from a learner.", ModelPort.TYPE)
                        .addInputTable("Data", "Any rows with the model's predictors, groups, exposure and offset.")
                        .addOutputTable("Data with predictions", """
                                The data and the new columns. Those of a response's levels are known once the \
                                learner has run."""))
                .model(new SurveyPredictorLogic()::model)
                .nodeType(NodeType.Predictor)
                .keywords("survey weights", "predict", "fitted values", "residuals", "score", "regression"));
    }
}
