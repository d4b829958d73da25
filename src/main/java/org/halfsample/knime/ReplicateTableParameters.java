package org.halfsample.knime;

import java.util.Optional;
import org.halfsample.design.Center;
import org.halfsample.design.SurveyDesign;
import org.halfsample.knime.dialog.ConfidenceLevel;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;

/** The settings of a node that gives intervals from a table of replicate estimates and their design. */
public abstract class ReplicateTableParameters extends ReplicateInputParameters {
    @Layout(OutputSection.class)
    @Persistor(ConfidenceLevel.Stored.class)
    ConfidenceLevel confidence = new ConfidenceLevel();

    @Widget(title = "Centre on", description = "What the replicate estimates are compared with.")
    @ValueSwitchWidget
    @Layout(VarianceSection.class)
    @Persist(configKey = "center")
    Centering center = Centering.DESIGN;

    @Widget(
            title = DegreesOfFreedom.TITLE,
            description = "A number to use in place of the design's, for intervals and tests.")
    @Layout(VarianceSection.class)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @OptionalWidget(defaultProvider = DegreesOfFreedom.class)
    @Persist(configKey = "df")
    Optional<Double> degreesOfFreedom = Optional.empty();

    /** Starts at the defaults. */
    protected ReplicateTableParameters() {}

    /** The level of the intervals. */
    protected final double confidence() {
        return confidence.fraction();
    }

    /** The connected design, with what the dialog overrides. */
    public final SurveyDesign design(SurveyDesign connected) {
        SurveyDesign centred = switch (center) {
            case DESIGN -> connected;
            case FULL -> connected.withCenter(Center.FULL);
            case MEAN -> connected.withCenter(Center.MEAN);
        };
        return degreesOfFreedom.map(centred::withDegreesOfFreedom).orElse(centred);
    }

    enum Centering {
        @Label("As in the design")
        DESIGN,
        @Label("Full sample")
        FULL,
        @Label("Replicate mean")
        MEAN
    }

    /** Where the confidence level stands in the dialog. */
    @Section(title = "Output")
    public interface OutputSection {}

    @Section(title = "Variance")
    @After(OutputSection.class)
    @Advanced
    interface VarianceSection {}
}
