package org.halfsample.knime;

import java.util.List;
import org.halfsample.design.DesignOutline;
import org.halfsample.design.Method;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.design.scheme.Replicates;
import org.halfsample.report.methods.MethodsText;
import org.halfsample.table.Phrases;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.Node;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;

/** The main facts of the design that a node puts out, as flow variables. */
record DesignVariables(
        String weight,
        int rows,
        int strata,
        int psus,
        String method,
        int replicates,
        double df,
        int adjustments,
        String text) {
    /** Sets the variables if an output, or its spec, is that of a design. */
    static void pushFor(@Nullable Object output) {
        if (output instanceof DesignPort port) {
            of(port.design()).push();
        } else if (output instanceof DesignSpec spec) {
            of(spec.outline()).push();
        }
    }

    /** Before execution most have no value yet, but later nodes can already choose them. */
    private static DesignVariables of(DesignOutline design) {
        return new DesignVariables(design.weight(), 0, 0, 0, "", 0, 0, 0, "");
    }

    private static DesignVariables of(SurveyDesign design) {
        SampleStructure structure = design.structure();
        return new DesignVariables(
                design.size().weight(),
                (int) Math.min(design.rows(), Integer.MAX_VALUE),
                structure == null ? 0 : structure.sampledStrata(),
                structure == null ? 0 : structure.sampledPsus(),
                method(design),
                design.replicates(),
                design.degreesOfFreedom(),
                design.steps().size(),
                MethodsText.of(design).paragraph());
    }

    private static String method(SurveyDesign design) {
        Replicates source = design.source();
        if (source == null) {
            return "linearisation";
        }
        Method method = source.method();
        return method == null ? "supplied" : Phrases.keyword(method);
    }

    /** Gives them to the node that is being configured or executed. KNIME's public API has no way to do that. */
    private void push() {
        NativeNodeContainer node =
                (NativeNodeContainer) NodeContext.getContext().getNodeContainer();
        List.of(
                        new FlowVariable("survey_methods_text", text),
                        new FlowVariable("survey_adjustments", adjustments),
                        new FlowVariable("survey_df", df),
                        new FlowVariable("survey_replicates", replicates),
                        new FlowVariable("survey_method", method),
                        new FlowVariable("survey_psus", psus),
                        new FlowVariable("survey_strata", strata),
                        new FlowVariable("survey_rows", rows),
                        new FlowVariable("survey_weight", weight))
                .forEach(variable -> Node.invokePushFlowVariable(node.getNodeModel(), variable));
    }
}
