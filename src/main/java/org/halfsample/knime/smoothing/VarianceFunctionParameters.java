package org.halfsample.knime.smoothing;

import java.util.List;
import java.util.stream.Stream;
import org.halfsample.diagnostic.VarianceFunction;
import org.halfsample.diagnostic.VarianceModel;
import org.halfsample.knime.InputColumns;
import org.halfsample.knime.VersionedParameters;
import org.halfsample.knime.dialog.Entries;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;

/** The settings and dialog of Variance Function. */
@LoadDefaultsForAbsentFields
final class VarianceFunctionParameters extends VersionedParameters {
    @Widget(title = "Form", description = "The curve that is fitted to the standard errors.")
    @ValueSwitchWidget
    @Persist(configKey = "model")
    Form form = Form.valueOf(VarianceFunction.DEFAULT_MODEL.name());

    @Widget(title = "Fit by", description = """
            Fits a function to each combination of these columns' values. Estimates that share one should be of \
            one kind and, for the first form, in one unit.""")
    @ChoicesProvider(InputColumns.All.class)
    @TwinlistWidget
    @Persist(configKey = "by")
    String[] by = {};

    @Widget(title = "Look-up points", description = """
            The sample sizes, estimates or simple-random standard errors to list, with commas between them. If \
            empty, round numbers that span the estimates are used.""")
    @TextInputWidget(placeholder = "For example: 100, 500, 1000")
    @Persist(configKey = "points")
    String points = "";

    VarianceFunctionParameters() {}

    /** KNIME calls this when the node is first connected. */
    VarianceFunctionParameters(NodeParametersInput input) {
        by = Stream.of("variable", "statistic")
                .filter(name -> InputColumns.has(input, name))
                .toArray(String[]::new);
    }

    VarianceFunction function() {
        return VarianceFunction.of(form.model)
                .withBy(List.of(by))
                .withPoints(points.isBlank() ? List.of() : Entries.numbers(points, "Look-up points"));
    }

    enum Form {
        @Label(value = "Root n", description = "a over the root of 'n', fitted on the log scale. It suits means.")
        ROOT_N(VarianceModel.ROOT_N),
        @Label(value = "Rel-variance", description = "a + b/x for an 'estimate' x. It suits counts and totals.")
        REL_VARIANCE(VarianceModel.REL_VARIANCE),
        @Label(value = "Design effect", description = "The mean of 'deft'. It suits estimates in different units.")
        DESIGN_EFFECT(VarianceModel.DESIGN_EFFECT);

        final VarianceModel model;

        Form(VarianceModel model) {
            this.model = model;
        }
    }
}
