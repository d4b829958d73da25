package org.halfsample.knime;

import java.util.stream.Stream;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.OptionalWidget;

/** What a dialog's degrees of freedom start from when their box is ticked: the design's own, if it has been made. */
public final class DegreesOfFreedom implements OptionalWidget.DefaultValueProvider<Double> {
    /** The title of that option. */
    public static final String TITLE = "Override the degrees of freedom";

    private static final double WITHOUT_DESIGN = 30;

    @Override
    public Double computeState(NodeParametersInput input) {
        return Stream.of(input.getInPortObjects())
                .filter(DesignPort.class::isInstance)
                .map(port -> ((DesignPort) port).design().degreesOfFreedom())
                .filter(own -> own >= 1)
                .findFirst()
                .orElse(WITHOUT_DESIGN);
    }
}
