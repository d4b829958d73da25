package org.halfsample.knime;

import org.halfsample.knime.dialog.ConfidenceLevel;
import org.halfsample.replicate.Imputations;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;

/** The settings of a node that gives estimates, their replicate values and their covariances. */
public abstract class AnalysisParameters extends DesignedDataParameters {
    @Layout(OutputSection.class)
    @Persistor(ConfidenceLevel.Stored.class)
    ConfidenceLevel confidence = new ConfidenceLevel();

    @Widget(
            title = "Replicate estimates",
            description = "Fills that table. With very many replicates, writing it takes longer than estimating.")
    @Layout(OutputSection.class)
    @Persist(configKey = "replicates")
    boolean replicates = true;

    @Widget(title = "Covariances", description = "Fills that table, which has a row for each pair of estimates.")
    @Layout(OutputSection.class)
    @Persist(configKey = "covariances")
    boolean covariances;

    @Layout(ImputationSection.class)
    @Persist(configKey = "imputations")
    ImputationParameters imputations = new ImputationParameters();

    /** Starts at the defaults. */
    protected AnalysisParameters() {}

    /** The level of the intervals. */
    protected final double confidence() {
        return confidence.fraction();
    }

    /** The plausible values or imputations to combine. */
    protected final Imputations imputations() {
        return imputations.imputations();
    }

    /** Whether the table of replicate estimates is to be filled. */
    public final boolean wantsReplicates() {
        return replicates;
    }

    /** Whether the table of covariances is to be filled. */
    public final boolean wantsCovariances() {
        return covariances;
    }

    /** Where these settings stand in the dialog. */
    @Section(title = "Output")
    @Advanced
    public interface OutputSection {}

    @Section(title = "Plausible values and imputations")
    @Advanced
    @After(OutputSection.class)
    interface ImputationSection {}
}
