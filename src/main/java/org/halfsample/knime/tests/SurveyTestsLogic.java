package org.halfsample.knime.tests;

import org.halfsample.analysis.Analysis;
import org.halfsample.design.DegreesRule;
import org.halfsample.design.SurveyDesign;
import org.halfsample.knime.NodeLogic;
import org.halfsample.knime.Run;
import org.halfsample.knime.Specs;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;

/** A rank test or a test of shares, from data and a design. */
final class SurveyTestsLogic extends NodeLogic<SurveyTestsParameters> {
    SurveyTestsLogic() {
        super(SurveyTestsParameters.class);
    }

    @Override
    protected void configure(SurveyTestsParameters parameters, Specs specs) {
        Schema data = specs.columns(0).schema();
        specs.design(1).check(data);
        specs.put(
                parameters.kind == SurveyTestsParameters.Kind.RANKS
                        ? parameters.rankTest().schema(data)
                        : parameters.sharesTest().schema(data));
    }

    @Override
    protected void execute(SurveyTestsParameters parameters, Run run) {
        Analysis<Table> test =
                parameters.kind == SurveyTestsParameters.Kind.RANKS ? parameters.rankTest() : parameters.sharesTest();
        SurveyDesign design = parameters.ownDegrees ? run.design(1).withDegreesRule(DegreesRule.DOMAIN) : run.design(1);
        run.put(run.take(test.applyTo(run.table(0), design, run.execution())));
    }
}
