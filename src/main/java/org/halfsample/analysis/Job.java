package org.halfsample.analysis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.halfsample.design.SurveyDesign;
import org.halfsample.replicate.Imputations;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.replicate.inference.DomainDegrees;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.replicate.inference.VarianceEstimator;
import org.halfsample.table.Execution;
import org.halfsample.table.Outcome;
import org.halfsample.table.Schema;
import org.jspecify.annotations.Nullable;

/** One analysis in one run, with what it has found in the imputations so far. */
final class Job<F, R> {
    private final Plan<F, R> plan;
    private final VarianceEstimator estimator;
    private final List<F> findings = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final ColumnChecks columns = new ColumnChecks();
    private @Nullable Report report;

    Job(Plan<F, R> plan, VarianceEstimator estimator) {
        this.plan = plan;
        this.estimator = estimator;
    }

    Imputations imputations() {
        return plan.scope().imputations();
    }

    double reporting() {
        return plan.reporting();
    }

    void warn(List<String> sentences) {
        warnings.addAll(sentences);
    }

    /** Joins a scan for the next imputation, in which some names stand for other columns. */
    Started join(SharedScan scan, Map<String, String> aliases) {
        Pass pass = new Pass(scan, aliases, estimator, warnings, columns);
        Accumulator<F> accumulator = plan.start().apply(pass);
        return new Started() {
            @Override
            public void read(int rows) {
                accumulator.read(rows);
                pass.addTallies(rows);
            }

            @Override
            public void finish(List<String> ofData, Execution execution) {
                warnings.addAll(ofData);
                columns.endScan();
                findings.add(accumulator.finish(execution));
            }
        };
    }

    /** After the last imputation, tells whether all must be read again, and if so forgets what it found. */
    boolean restarts() {
        boolean again = plan.again().getAsBoolean();
        if (again) {
            findings.clear();
            warnings.clear();
        }
        return again;
    }

    /**
     * The results, with the warnings on the data, then those on the estimates, and then the analysis's own. The same
     * analysis may have reported under linearisation before.
     */
    Outcome<R> report(Schema data, SurveyDesign design, Execution execution, @Nullable Job<?, ?> linearised) {
        warnings.addAll(columns.warnings(data, imputations()));
        Variance variance =
                new Variance(estimator, DomainDegrees.of(design), imputations().hasFirstSamplingVariance());
        report = new Report(
                design,
                variance,
                new Confidence(plan.scope().confidence()),
                execution,
                linearised == null ? null : linearised.report);
        R results = plan.report().apply(findings, report);
        warnings.addAll(report.warnings());
        return new Outcome<>(results, List.copyOf(warnings));
    }

    /** A job's part in a scan. */
    interface Started {
        void read(int rows);

        /** Ends it, given the warnings that concern all who read these data. */
        void finish(List<String> ofData, Execution execution);
    }
}
