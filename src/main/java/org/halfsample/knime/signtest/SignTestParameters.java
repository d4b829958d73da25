package org.halfsample.knime.signtest;

import java.util.Optional;
import org.halfsample.diagnostic.SignTest;
import org.halfsample.knime.Guesses;
import org.halfsample.knime.InputColumns;
import org.halfsample.knime.ReplicateTableParameters;
import org.halfsample.knime.dialog.Entries;
import org.halfsample.knime.dialog.Limits;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;

/** The settings and dialog of Half-Sample Sign Test. */
@LoadDefaultsForAbsentFields
final class SignTestParameters extends ReplicateTableParameters {
    @Widget(title = "Compare groups", description = """
            Tests the difference between every two estimates whose keys differ in this column alone. Otherwise each \
            estimate is tested by itself.""")
    @ChoicesProvider(InputColumns.All.class)
    @Persist(configKey = "compare")
    Optional<String> compare = Optional.empty();

    @Widget(
            title = "Value under the null hypothesis",
            description = "What each estimate, or each difference, is tested against: usually 0, or 1 for a ratio.")
    @Persist(configKey = "nullValue")
    double nullValue = SignTest.DEFAULT_NULL_VALUE;

    @Widget(
            title = "Override the half-samples' correlation",
            advanced = true,
            description = "The correlation among the k half-sample estimates, in place of (k - 2)/(2(k - 1)).")
    @OptionalWidget(defaultProvider = UsualCorrelation.class)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class, maxValidation = Limits.BelowOne.class)
    @Persist(configKey = "correlation")
    Optional<Double> correlation = Optional.empty();

    SignTestParameters() {}

    /** KNIME calls this when the node is first connected. */
    SignTestParameters(NodeParametersInput input) {
        compare = Optional.of(new Guesses(input).group()).filter(name -> !name.isEmpty());
    }

    SignTest test() {
        SignTest test = SignTest.of(table()).withNullValue(nullValue).withConfidence(confidence());
        String compared = Entries.optionalColumn(compare, "Compare groups");
        SignTest chosen = compared == null ? test : test.withComparison(compared);
        return correlation.map(chosen::withCorrelation).orElse(chosen);
    }

    /** What the theoretical correlation tends to with many half-samples. */
    static final class UsualCorrelation implements OptionalWidget.DefaultValueProvider<Double> {
        @Override
        public Double computeState(NodeParametersInput input) {
            return 0.5;
        }
    }
}
