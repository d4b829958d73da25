package org.halfsample.knime;

import org.halfsample.design.DegreesRule;
import org.halfsample.design.SurveyDesign;
import org.halfsample.knime.dialog.ConfidenceLevel;
import org.halfsample.replicate.AnalysisSchemas;
import org.halfsample.replicate.Imputations;
import org.halfsample.table.Schema;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The settings of a node that gives estimates, their replicate values and their covariances. */
public abstract class AnalysisParameters extends DesignedDataParameters {
    @Layout(OutputSection.class)
    @Persistor(ConfidenceLevel.Stored.class)
    ConfidenceLevel confidence = new ConfidenceLevel();

    @Widget(title = "Degrees of freedom", description = """
            Whose PSUs and strata count for intervals and tests. A group that lies in few PSUs has far fewer degrees \
            of freedom than the design. The NCHS flag and Korn and Graubard's interval always use the group's own.""")
    @ValueSwitchWidget
    @Layout(OutputSection.class)
    @Persist(configKey = "degreesRule")
    DegreesChoice degreesRule = DegreesChoice.DESIGN;

    @Widget(title = "Also linearise", description = """
            Adds the linearised standard error beside the replicated one, and their ratio. The design must have \
            replicates that were generated from its strata and PSUs.""")
    @Layout(OutputSection.class)
    @Persist(configKey = "alsoLinearised")
    boolean alsoLinearised;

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

    @Override
    final SurveyDesign chosen(SurveyDesign design) {
        SurveyDesign ruled = degreesRule == DegreesChoice.DOMAIN ? design.withDegreesRule(DegreesRule.DOMAIN) : design;
        return ruled.withLinearisedErrors(alsoLinearised);
    }

    @Override
    final Schema chosen(Schema output) {
        return alsoLinearised ? AnalysisSchemas.compared(output) : output;
    }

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

    enum DegreesChoice {
        @Label(value = "The design's", description = "All PSUs less all strata, for every group alike.")
        DESIGN,
        @Label(
                value = "Each group's own",
                description = "The PSUs that hold the group's rows, less the strata that do.")
        DOMAIN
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
