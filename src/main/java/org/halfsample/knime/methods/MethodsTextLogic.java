package org.halfsample.knime.methods;

import org.halfsample.knime.NodeLogic;
import org.halfsample.knime.Run;
import org.halfsample.knime.Specs;
import org.halfsample.report.ProseTable;

/** Puts out a design's methods text, with a row for each paragraph. */
final class MethodsTextLogic extends NodeLogic<MethodsTextParameters> {
    MethodsTextLogic() {
        super(MethodsTextParameters.class);
    }

    @Override
    protected void configure(MethodsTextParameters parameters, Specs specs) {
        parameters.rules();
        specs.put(ProseTable.SCHEMA);
    }

    @Override
    protected void execute(MethodsTextParameters parameters, Run run) {
        run.put(ProseTable.of(parameters.text(run.design(0)).toSheet()));
    }
}
