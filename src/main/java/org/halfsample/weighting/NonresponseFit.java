package org.halfsample.weighting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.step.ClassFactors;
import org.halfsample.design.step.Classes;
import org.halfsample.design.step.PropensityShape.Role;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Table;
import org.halfsample.weighting.Nonresponse.Status;
import org.halfsample.weighting.solver.FactorRange;
import org.halfsample.weighting.solver.MergedClasses;
import org.jspecify.annotations.Nullable;

/** Finds the factors of a nonresponse adjustment within classes. A cell is a class and a response code. */
final class NonresponseFit {
    private final Nonresponse spec;
    private final Execution execution;
    private final Fitting fitting;
    private final ResponseCells cells;
    private final CellWeights weights;
    private final List<WeightingClass> classes = new ArrayList<>();
    // The classes that get a factor, each of which is one weighting class or several that were merged.
    private final List<ResponseTotals> merged = new ArrayList<>();

    /** A class as the columns make it. */
    private static final class WeightingClass {
        final List<Label> labels;
        final ResponseTotals totals;
        final List<Integer> cells = new ArrayList<>();
        int merged = -1;

        @Nullable
        String reason;

        WeightingClass(List<Label> labels, int sets) {
            this.labels = labels;
            this.totals = new ResponseTotals(sets);
        }
    }

    NonresponseFit(Nonresponse spec, DataSource data, SurveyDesign design, Execution execution) {
        this.spec = spec;
        this.execution = execution;
        this.fitting = new Fitting(data, design, spec.everyReplicate(), spec.columns(), List.of(), execution);
        this.cells = new ResponseCells(spec, fitting.scan, spec.columns());
        this.weights = new CellWeights(fitting.weights, execution);
    }

    Outcome<Adjusted> run() {
        fitting.scan(execution, this::read);
        fitting.warnings.addAll(weights.finish());
        fitting.warnOfNearLabels(spec.classes());
        int[] sorted = cells.sorted();
        Arrays.stream(sorted).forEach(this::classify);
        merge();
        Table.Builder details =
                Table.builder(spec.detailSchema(fitting.scan.source().schema()));
        ResponseTotals all = new ResponseTotals(1);
        int[] classOfCell = new int[cells.size()];
        double wanted = 0;
        for (WeightingClass own : classes) {
            details.add(own.labels, describe(own, check(own)));
            all.add(own.totals);
            own.cells.forEach(cell -> classOfCell[cell] = own.merged);
            wanted += merged.get(own.merged).eligibilityFactor(0)
                    * (spec.keepIneligible() ? own.totals.known(0) : own.totals.eligible(0));
        }
        if (all.rows(Status.RESPONDENT) == 0) {
            throw ResponseCells.noRespondent();
        }
        fitting.found(all.counts());
        ClassTerms terms = new ClassTerms(merged, cells, classOfCell, spec.hasUnknown());
        Classes known = new Classes(
                spec.columns(), Arrays.stream(sorted).mapToObj(cells::labels).toList());
        ClassFactors factors = new ClassFactors(known, factors(sorted, classOfCell), terms.gradients(sorted));
        return fitting.finish(description(), factors, terms, spec.rowsAfter(all), wanted, details.build());
    }

    private void read(int rows) {
        int[] cellOfRow = cells.read(rows, fitting.weights.live());
        weights.add(rows, cellOfRow, cells.size());
        fitting.equations.add(rows, cellOfRow);
    }

    /** Takes the cells in the order of their labels. */
    private void classify(int cell) {
        List<Label> labels = cells.labels(cell).subList(0, spec.classes().size());
        if (classes.isEmpty() || !classes.get(classes.size() - 1).labels.equals(labels)) {
            classes.add(new WeightingClass(labels, fitting.sets()));
        }
        WeightingClass own = classes.get(classes.size() - 1);
        own.cells.add(cell);
        own.totals.add(cells.status(cell), weights.liveRows(cell), weights.totals(cell));
    }

    private void merge() {
        Merging rule = spec.merging();
        if (rule != null) {
            // A class of ineligible units alone needs no respondents.
            merge(
                    rule,
                    classes.stream()
                            .filter(own -> own.cells.stream().anyMatch(cell -> cells.status(cell) != Status.INELIGIBLE))
                            .toList());
        }
        for (WeightingClass own : classes) {
            if (own.merged < 0) {
                own.merged = merged.size();
                merged.add(own.totals);
            }
        }
    }

    private void merge(Merging rule, List<WeightingClass> candidates) {
        MergedClasses runs = new MergedClasses(
                candidates.stream().map(own -> own.labels).toList(),
                candidates.stream().map(own -> own.totals.figures()).toList(),
                figures -> rule.fault(figures[0], "respondent", ResponseTotals.factor(figures), false));
        Stream.generate(() -> new ResponseTotals(fitting.sets()))
                .limit(runs.size())
                .forEach(merged::add);
        for (int c = 0; c < candidates.size(); c++) {
            candidates.get(c).merged = runs.runOf(c);
            candidates.get(c).reason = runs.reason(c);
            merged.get(runs.runOf(c)).add(candidates.get(c).totals);
        }
        fitting.warnings.addAll(runs.warnings("the sample"));
    }

    /** Checks the respondents' factor in each set, and gives its range in the replicates. */
    private FactorRange check(WeightingClass own) {
        ResponseTotals totals = merged.get(own.merged);
        FactorRange replicates = new FactorRange();
        for (int set = 0; set < fitting.sets(); set++) {
            double factor = totals.factor(set);
            if (!(factor > 0 && totals.eligibilityFactor(set) > 0) || Double.isInfinite(factor)) {
                throw refusal(own.labels, totals, set);
            }
            fitting.took(set, 1);
            if (totals.weight(Status.RESPONDENT, set) != 0) {
                fitting.range(set).add(factor);
                if (set > 0) {
                    replicates.add(factor);
                }
            }
        }
        return replicates;
    }

    private InputException refusal(List<Label> labels, ResponseTotals totals, int set) {
        String name = labels.isEmpty() ? "The sample" : "The class " + Phrases.classOf(spec.classes(), labels);
        String fault = " would get negative weights";
        if (totals.weight(Status.RESPONDENT, set) == 0) {
            fault = totals.known(set) == 0
                    ? " has only units of unknown eligibility"
                    : " has nonrespondents but no respondent";
        }
        return new InputException(
                name + fault + Fitting.in(set) + ".",
                labels.isEmpty() && set == 0 ? "Check the response codes." : Fitting.emptyClassRemedy(set));
    }

    private @Nullable Object[] describe(WeightingClass own, FactorRange replicates) {
        ResponseTotals totals = own.totals;
        ResponseTotals whole = merged.get(own.merged);
        long respondents = totals.rows(Status.RESPONDENT);
        double responding = totals.weight(Status.RESPONDENT, 0);
        List<@Nullable Object> row = new ArrayList<>(List.of(
                respondents,
                totals.rows(Status.NONRESPONDENT),
                totals.rows(Status.INELIGIBLE),
                (double) respondents / (respondents + totals.rows(Status.NONRESPONDENT)),
                responding / totals.eligible(0),
                responding,
                responding * whole.factor(0),
                totals.eligible(0) * whole.eligibilityFactor(0),
                whole.rows(Status.RESPONDENT) == 0 ? Double.NaN : whole.factor(0),
                replicates.least(),
                replicates.most()));
        if (spec.hasUnknown()) {
            row.addAll(List.of(totals.rows(Status.UNKNOWN), whole.eligibilityFactor(0)));
        }
        if (spec.merging() != null) {
            row.add(own.merged + 1);
            row.add(own.reason);
        }
        return row.toArray();
    }

    /** The factors by set and cell. */
    private double[][] factors(int[] sorted, int[] classOfCell) {
        double[][] sets = new double[fitting.sets()][sorted.length];
        for (int position = 0; position < sorted.length; position++) {
            int cell = sorted[position];
            ResponseTotals totals = merged.get(classOfCell[cell]);
            Role role = spec.role(cells.status(cell));
            for (int set = 0; role != Role.DROPPED && set < sets.length; set++) {
                sets[set][position] = role == Role.RESPONDENT ? totals.factor(set) : totals.eligibilityFactor(set);
            }
            weights.report(cell, sets[0][position], fitting);
        }
        return sets;
    }

    private String description() {
        String within = spec.classes().isEmpty()
                ? ""
                : " within " + classes.size() + " classes of " + Phrases.list(spec.classes());
        return spec.title() + within + (merged.size() < classes.size() ? ", merged into " + merged.size() : "");
    }
}
