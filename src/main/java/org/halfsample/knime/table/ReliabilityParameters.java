package org.halfsample.knime.table;

import java.util.Optional;
import org.halfsample.knime.dialog.Limits;
import org.halfsample.tabulation.Reliability;
import org.halfsample.tabulation.Reliability.Action;
import org.halfsample.tabulation.Style;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;

/** The rules that suppress or flag estimates, in the dialogs of Survey Table and Survey Methods Text. */
@LoadDefaultsForAbsentFields
public final class ReliabilityParameters implements NodeParameters {
    private static final double PERCENT = 100;

    @Widget(title = "NCHS standards", description = """
            What becomes of an estimate that the NCHS standards for proportions call unreliable. A release \
            suppresses it. A mean or a median needs only a base of 30.""")
    @ValueSwitchWidget
    @Persist(configKey = "nchs")
    Nchs nchs = Nchs.STYLE;

    @Widget(title = "Suppress below a base of", description = "The fewest rows of the sample behind an estimate.")
    @OptionalWidget(defaultProvider = UsualBase.class)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Persist(configKey = "suppressBase")
    Optional<Integer> suppressingBase = Optional.empty();

    @Widget(
            title = "Flag below a base of",
            description = "A banner flags below 30, unless this is set. 0 flags nothing.")
    @OptionalWidget(defaultProvider = UsualBase.class)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class)
    @Persist(configKey = "flagBase")
    Optional<Integer> flaggingBase = Optional.empty();

    @Widget(title = "Suppress above a CV in percent of", description = """
            The largest coefficient of variation, which is the standard error over the estimate.""")
    @OptionalWidget(defaultProvider = UsualCv.class)
    @NumberInputWidget(minValidation = Limits.Positive.class, maxValidation = Whole.class)
    @Persist(configKey = "suppressCvPercent")
    Optional<Double> suppressingCv = Optional.empty();

    @Widget(title = "Flag above a CV in percent of", description = "The largest that is shown without a mark.")
    @OptionalWidget(defaultProvider = UsualCv.class)
    @NumberInputWidget(minValidation = Limits.Positive.class, maxValidation = Whole.class)
    @Persist(configKey = "flagCvPercent")
    Optional<Double> flaggingCv = Optional.empty();

    /** The rules of a style, with what is set here in their place. */
    public Reliability rules(Style style) {
        Reliability ofStyle = Reliability.of(style);
        Reliability rules = nchs == Nchs.STYLE
                ? ofStyle
                : ofStyle.withNchs(nchs == Nchs.IGNORE ? null : Action.valueOf(nchs.name()));
        return limited(
                limited(rules, Action.SUPPRESS, suppressingBase, suppressingCv), Action.FLAG, flaggingBase, flaggingCv);
    }

    private static Reliability limited(Reliability rules, Action action, Optional<Integer> base, Optional<Double> cv) {
        Reliability ofBase =
                base.map(rows -> rules.withSmallestBase(rows, action)).orElse(rules);
        return cv.map(percent -> ofBase.withLargestCv(percent / PERCENT, action))
                .orElse(ofBase);
    }

    enum Nchs {
        @Label("As in the style")
        STYLE,
        @Label("Suppress")
        SUPPRESS,
        @Label("Flag")
        FLAG,
        @Label("Ignore")
        IGNORE
    }

    static final class UsualBase implements OptionalWidget.DefaultValueProvider<Integer> {
        @Override
        public Integer computeState(NodeParametersInput input) {
            return Reliability.USUAL_BASE;
        }
    }

    static final class UsualCv implements OptionalWidget.DefaultValueProvider<Double> {
        @Override
        public Double computeState(NodeParametersInput input) {
            return 30.0;
        }
    }

    static final class Whole extends Limits.Most {
        Whole() {
            super(PERCENT);
        }
    }
}
