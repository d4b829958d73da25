package org.halfsample.knime.categorical;

import org.halfsample.knime.DesignPort;
import org.halfsample.knime.Icons;
import org.halfsample.knime.Views;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Declares the Categorical Model node. */
public final class CategoricalModelNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Use it to ask which main effects and interactions a table of several categorical columns needs, or \
            whether an association holds within each level of a factor. For two columns alone, <i>Survey \
            Crosstab</i> is simpler; for numeric predictors, use <i>Survey Regression</i>.</p>
            <p>The node takes functions of the cells' proportions: their logarithms, a response's generalised \
            logits, or its proportions. It fits these to the terms by least squares, weighted with the inverse of \
            their covariance over the replicates. Effects sum to zero over a factor's levels, and the last \
            category in sort order is the reference.</p>
            <p>The goodness of fit, each term and each contrast get a Wald statistic and an F test. Standard \
            errors and p-values allow for the covariance being an estimate; the classical figures are in \
            'se_classical' and 'chi_square'.</p>
            <p>Rows that lack any of the columns are left out. A logarithm needs every cell to be filled. Unless \
            the model is saturated, there can be no more functions than the design has degrees of freedom.</p>
            <p>Sources: Grizzle, Starmer and Koch (1969) for the method; Richards and Freeman for its use with \
            replicates.</p>""";

    private static final String DESIGN_MATRIX = """
            Optional, in place of the dialog's terms: a numeric column for each parameter, and a row for each \
            function in the order of the fitted values. For log proportions it may have a row for each cell.""";

    private static final String CONTRASTS = """
            Optional: a row for each contrast to test against zero, in columns named after the parameters. Those \
            left out count as 0. Rows that agree in a column 'contrast' are tested together; without it, all are.""";

    /** Called by KNIME. */
    public CategoricalModelNodeFactory() {
        super(DefaultNode.create()
                .name("Categorical Model")
                .icon(Icons.path("categorical"))
                .shortDescription("Fits a log-linear, logit or linear model to a table by weighted least squares.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable(
                                "Data", "All or some of the sample's rows, with the design's columns.")
                        .addInputPort(
                                "Replicate design", "A design, with replicates or to be linearised.", DesignPort.TYPE)
                        .addInputPort("Design matrix", DESIGN_MATRIX, BufferedDataTable.TYPE_OPTIONAL)
                        .addInputPort("Contrasts", CONTRASTS, BufferedDataTable.TYPE_OPTIONAL)
                        .addOutputTable("Coefficients", "Each parameter with its standard error, interval and p-value.")
                        .addOutputTable("Tests", """
                                The goodness of fit, where a small p-value speaks against the model; then each \
                                term and contrast.""")
                        .addOutputTable(
                                "Fitted values",
                                "Each cell's observed and fitted proportion and function, and its residual.")
                        .addOutputTable(
                                "Replicate estimates",
                                "Each coefficient's value in each replicate. Replicate 0 is the full sample.")
                        .addOutputTable("Covariances", "If asked for, the covariance of every two coefficients."))
                .model(new CategoricalModelLogic()::model)
                .addView(Views.of(
                        Views.table(0, "Coefficients"), Views.table(1, "Tests"), Views.table(2, "Fitted values")))
                .nodeType(NodeType.Learner)
                .keywords(
                        "survey weights",
                        "log-linear",
                        "logit",
                        "contingency table",
                        "weighted least squares",
                        "GSK",
                        "CATMOD",
                        "svyloglin",
                        "Wald test"));
    }
}
