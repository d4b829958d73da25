package org.halfsample.knime.estimate;

import org.halfsample.knime.DesignPort;
import org.halfsample.knime.Icons;
import org.halfsample.knime.Views;
import org.halfsample.knime.dialog.StandardParameters;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Declares the Survey Estimates node. */
public final class SurveyEstimatesNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Estimates counts, totals, means, proportions, ratios and more for the population, overall or by \
            groups, with standard errors that respect the sample's design.</p>
            <p>Any nodes may change the data on their way here, as long as the design's columns stay and no row is \
            duplicated. <b>Filtering rows is safe</b>: it gives correct estimates for that subgroup.</p>
            <p>A missing value leaves its row out for that variable alone. Missing values of a grouping column form \
            a group of their own.</p>
            <p>Each statistic is computed with the full-sample weights and again with each replicate's. Its \
            variance is the sum of the squared differences, each times the design's coefficient, and its interval \
            uses Student's t with the design's degrees of freedom. A design without replicates is linearised.</p>
            <p>Sources: McCarthy (1966), <i>Replication: an approach to the analysis of data from complex \
            surveys</i>; Kish and Frankel (1968), <i>Balanced repeated replications for analytical \
            statistics</i>.</p>""";

    /** Called by KNIME. */
    public SurveyEstimatesNodeFactory() {
        super(DefaultNode.create()
                .name("Survey Estimates")
                .icon(Icons.path("estimate"))
                .shortDescription("Estimates totals, means, proportions and ratios with design-based standard errors.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable(
                                "Data", "All or some of the sample's rows, with the design's columns.")
                        .addInputPort(
                                "Replicate design", "A design, with replicates or to be linearised.", DesignPort.TYPE)
                        .addInputPort("Standard population", StandardParameters.PORT, BufferedDataTable.TYPE_OPTIONAL)
                        .addOutputTable("Estimates", """
                                A row for each group, variable, statistic and level: the estimate, its standard \
                                error, degrees of freedom, confidence interval, the number of rows, the coefficient \
                                of variation and the design effect.""")
                        .addOutputTable(
                                "Replicate estimates",
                                "Each estimate's value in each replicate. Replicate 0 is the full sample.")
                        .addOutputTable(
                                "Differences",
                                "If asked for, the differences between groups or the trends over them, with t tests.")
                        .addOutputTable("Covariances", "If asked for, the covariance of every two estimates."))
                .model(new EstimatesLogic<>(SurveyEstimatesParameters.class)::model)
                .addView(Views.of(Views.table(0, "Estimates"), Views.table(2, "Comparisons")))
                .nodeType(NodeType.Other)
                .keywords(
                        "survey weights",
                        "standard error",
                        "confidence interval",
                        "weighted",
                        "domain",
                        "svymean",
                        "svyby"));
    }
}
