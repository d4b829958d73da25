package org.halfsample.survival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.halfsample.analysis.Accumulator;
import org.halfsample.analysis.Pass;
import org.halfsample.model.risk.FollowUp;
import org.halfsample.model.terms.Cases;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.replicate.kernel.Domains;
import org.halfsample.replicate.kernel.KeptCodes;
import org.halfsample.replicate.kernel.KeptNumbers;
import org.halfsample.replicate.kernel.KeptWeights;
import org.halfsample.replicate.kernel.Memory;
import org.halfsample.replicate.kernel.UnitRows;
import org.halfsample.table.Execution;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.jspecify.annotations.Nullable;

/** One pass over the data for survival curves. It keeps the rows, sorts their times once, and visits the replicates. */
final class SurvivalPass implements Accumulator<SurvivalFigures> {
    private static final int MOST_COMPARED = 100;
    // What a point of a curve takes beside its replicates, in the figures and the tables.
    private static final int BYTES_PER_POINT = 800;

    private final SurvivalSpec spec;
    private final TimeGrid grid;
    private final Pass pass;
    private final Domains domains;
    private final Status status;
    private final FollowUp followUp;
    private final Cases cases;
    private final KeptWeights kept;
    private final KeptCodes domainOfRow = new KeptCodes();
    private final KeptNumbers events = new KeptNumbers();

    SurvivalPass(SurvivalSpec spec, TimeGrid grid, Pass pass) {
        this.spec = spec;
        this.grid = grid;
        this.pass = pass;
        this.domains = pass.domains(spec.scope().by());
        this.status = new Status(spec, pass);
        this.followUp = new FollowUp(pass, spec.time(), spec.entry(), List.of());
        this.cases = new Cases(pass, List.of(status::values), List.of());
        this.kept = pass.keepWeights("A survival curve", 2 * FollowUp.BYTES_PER_ROW);
    }

    @Override
    public void read(int rows) {
        status.read(rows, pass.weights().live());
        followUp.read(rows, pass.weights().live(), status.values());
        cases.read(rows, domains.cells(), domains.size(), pass.weights().full());
        followUp.keep(rows, cases.domains());
        domainOfRow.add(cases.domains(), rows);
        events.add(status.values(), rows);
    }

    @Override
    public SurvivalFigures finish(Execution execution) {
        status.check();
        cases.reportTo(pass);
        followUp.report();
        List<Cohort> cohorts = cohorts(execution);
        SurvivalFigures figures = new SurvivalFigures();
        if (grid.isCollecting()) {
            cohorts.forEach(cohort -> grid.collect(cohort.labels, cohort.steps()));
            return figures;
        }
        int[] rows = rowsOf(cohorts);
        List<SurvivalCurve> curves = curves(cohorts);
        List<LogRank> tests = tests(cohorts, kept.full(rows));
        kept.visit(rows, execution, () -> (replicate, weights, times) -> {
            curves.forEach(curve -> curve.visit(replicate, weights));
            tests.forEach(test -> test.visit(replicate, weights));
        });
        Confidence confidence = new Confidence(spec.scope().confidence());
        curves.forEach(curve -> curve.addTo(figures, pass.variance(), confidence));
        tests.forEach(test -> test.addTo(figures));
        return figures;
    }

    /** The groups in the order of their labels, so that those which a test compares follow each other. */
    private List<Cohort> cohorts(Execution execution) {
        int[] filled = pass.filled(domains, domain -> cases.rows(domain) > 0, "a time and a status");
        KeptCodes.Runs runs = domainOfRow.group(domainOfRow.present(), domains.size());
        List<Cohort> cohorts = new ArrayList<>();
        int from = 0;
        for (int domain : filled) {
            execution.stopIfCancelled();
            int[] rows = Arrays.copyOfRange(runs.rows(), runs.start(domain), runs.start(domain + 1));
            cohorts.add(new Cohort(
                    domains.labels(domain),
                    cases.reach(domain),
                    rows,
                    from,
                    kept.full(rows),
                    followUp,
                    events.at(rows)));
            from += rows.length;
        }
        return cohorts;
    }

    private static int[] rowsOf(List<Cohort> cohorts) {
        return cohorts.stream()
                .flatMapToInt(cohort -> Arrays.stream(cohort.rows))
                .toArray();
    }

    private @Nullable UnitRows units(int[] rows) {
        return pass.isLinearised() ? kept.byUnit(rows) : null;
    }

    private List<SurvivalCurve> curves(List<Cohort> cohorts) {
        List<SurvivalCurve> curves = new ArrayList<>();
        List<String> premature = new ArrayList<>();
        double points = 0;
        for (Cohort cohort : cohorts) {
            double[] times = grid.times(cohort.labels, cohort.steps(), pass::warn);
            points += times.length + spec.probabilities().size();
            Memory.require(
                    points * (BYTES_PER_POINT + (double) pass.replicates() * Double.BYTES),
                    () -> "The curves of " + Phrases.count(cohorts.size(), "group", "groups") + " in every replicate",
                    "Name a few times, or use fewer groups.");
            SurvivalCurve curve =
                    new SurvivalCurve(cohort, times, spec.probabilities(), pass.replicates(), units(cohort.rows));
            curves.add(curve);
            if (!Double.isNaN(curve.prematureEnd())) {
                premature.add(
                        Phrases.number(curve.prematureEnd()) + spec.scope().where(cohort.labels));
            }
        }
        if (!premature.isEmpty()) {
            pass.warn("The curve falls to 0 before all rows have entered, at " + Phrases.list(premature)
                    + ", since the few at risk all have the event. Let no row enter before a later time.");
        }
        return curves;
    }

    private List<LogRank> tests(List<Cohort> cohorts, double[] full) {
        int last = spec.scope().by().size() - 1;
        Map<List<Label>, List<Cohort>> byOthers = new LinkedHashMap<>();
        cohorts.stream()
                .filter(cohort -> last >= 0 && !cohort.labels.get(last).isMissing())
                .forEach(cohort -> byOthers.computeIfAbsent(cohort.labels.subList(0, last), key -> new ArrayList<>())
                        .add(cohort));
        List<LogRank> tests = new ArrayList<>();
        for (List<Cohort> compared : byOthers.values()) {
            if (compared.size() > MOST_COMPARED) {
                pass.warn("There is no log-rank test of more than " + MOST_COMPARED + " groups.");
                continue;
            }
            int[] rows = rowsOf(compared);
            tests.add(new LogRank(
                    compared, followUp.riskSets(rows, events.at(rows)), full, pass.replicates(), units(rows)));
        }
        return tests;
    }
}
