package org.halfsample.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.AnalysisSchemas;
import org.halfsample.replicate.ResultBuilder;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.replicate.inference.ResultChecks;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.table.Execution;
import org.halfsample.table.Internal;
import org.halfsample.table.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What an analysis makes its results with, after the last imputation. The runner puts every table of estimates that is
 * started here through the {@link ResultChecks}.
 */
@Internal
public final class Report {
    private final SurveyDesign design;
    private final Variance variance;
    private final Confidence confidence;
    private final Execution execution;
    private final Map<ResultBuilder, ResultChecks.Causes> tables = new LinkedHashMap<>();
    private final Map<Schema, ResultBuilder> byColumns = new HashMap<>();
    private final @Nullable Report linearised;
    private final List<String> warnings = new ArrayList<>();

    Report(
            SurveyDesign design,
            Variance variance,
            Confidence confidence,
            Execution execution,
            @Nullable Report linearised) {
        this.linearised = linearised;
        this.design = design;
        this.variance = variance;
        this.confidence = confidence;
        this.execution = execution;
    }

    /** The design, for a statistic that needs a certain kind of replicates. */
    public SurveyDesign design() {
        return design;
    }

    /** Gives statistics their standard errors and degrees of freedom, and pools the imputations. */
    public Variance variance() {
        return variance;
    }

    /** Gives intervals at the analysis's level. */
    public Confidence confidence() {
        return confidence;
    }

    /** The progress and the cancellation of the report. */
    public Execution execution() {
        return execution;
    }

    /** Starts a table of estimates whose first few keys are the user's groups. */
    public ResultBuilder table(AnalysisSchemas schemas, int groups, ResultChecks.Causes causes) {
        ResultBuilder twin = linearised == null
                ? null
                : linearised.byColumns.getOrDefault(schemas.estimates(), new ResultBuilder(schemas, groups, variance));
        ResultBuilder table = new ResultBuilder(schemas, groups, variance, twin);
        byColumns.put(schemas.estimates(), table);
        tables.put(table, causes);
        return table;
    }

    /** Adds a warning that concerns this kind of analysis alone. */
    public void warn(String sentence) {
        warnings.add(sentence);
    }

    List<String> warnings() {
        List<String> all = new ArrayList<>();
        tables.forEach((table, causes) -> all.addAll(table.warnings(causes)));
        all.addAll(warnings);
        return all;
    }
}
