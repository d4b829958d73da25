package org.halfsample.knime.supplied;

import org.halfsample.knime.DesignPort;
import org.halfsample.knime.Icons;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Declares the Replicate Weights from Columns node. */
public final class SuppliedWeightsNodeFactory extends DefaultNodeFactory {
    private static final String DESCRIPTION = """
            <p>Makes a design from replicate weights that are columns of the data, as in many public-use files. \
            The survey's documentation says how they were made; a wrong method or coefficient scales every standard \
            error.</p>
            <p>The full-sample weight and flag columns are never taken as replicates. The design's view says which \
            columns were. Keep them in the data that go to later nodes.</p>
            <p>A variance is the sum, over the replicates, of the coefficient times the squared departure of the \
            replicate's estimate from the full sample's.</p>
            <p>Where countries or years share replicate numbers but were sampled independently, name their column. \
            Each then gets a block of replicates in which the others keep their full weights.</p>
            <p>Source: the manual's page on public-use files says what each preset was checked against. Reproduce one \
            published figure before you rely on it.</p>""";

    /** Called by KNIME. */
    public SuppliedWeightsNodeFactory() {
        super(DefaultNode.create()
                .name("Replicate Weights from Columns")
                .icon(Icons.path("supplied"))
                .shortDescription("Uses the replicate weights that come with a survey file.")
                .fullDescription(DESCRIPTION)
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable("Sample", "The whole sample, with its replicate weights.")
                        .addInputPort("Coefficients", """
                                Optional: a row for each replicate, in order, with its coefficient in the variance \
                                in the only column or in one named "coefficient".""", BufferedDataTable.TYPE_OPTIONAL)
                        .addOutputPort("Replicate design", "The design with these replicates.", DesignPort.TYPE))
                .model(new SuppliedWeightsLogic()::model)
                .nodeType(NodeType.Manipulator)
                .keywords(
                        "survey weights",
                        "ACS",
                        "CPS",
                        "PISA",
                        "TIMSS",
                        "RECS",
                        "PIAAC",
                        "TALIS",
                        "SIPP",
                        "MEPS",
                        "IPUMS",
                        "svrepdesign",
                        "public use"));
    }
}
