package org.halfsample.weighting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.step.ClassFactors;
import org.halfsample.design.step.Classes;
import org.halfsample.replicate.kernel.Domains;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;
import org.halfsample.table.Table;

/** Finds the factors of a nonresponse adjustment. A cell is a class and a response code. */
final class NonresponseFit {
    private final Nonresponse spec;
    private final Execution execution;
    private final Fitting fitting;
    private final Domains cells;
    private final CellWeights weights;
    private final Map<Integer, Nonresponse.Status> statuses = new HashMap<>();
    private final BitSet met = new BitSet();
    private final Table.Builder details;
    private long rowsAfter;
    private double wanted;

    NonresponseFit(Nonresponse spec, DataSource data, SurveyDesign design, Execution execution) {
        this.spec = spec;
        this.execution = execution;
        this.fitting = new Fitting(data, design, spec.everyReplicate(), spec.columns(), List.of(), execution);
        this.cells = new Domains(fitting.scan, spec.columns());
        this.weights = new CellWeights(fitting.weights, execution);
        this.details = Table.builder(spec.detailSchema(data.schema()));
    }

    Outcome<Adjusted> run() {
        fitting.scan(execution, this::read);
        fitting.warnings.addAll(weights.finish());
        fitting.warnOfNearLabels(spec.classes());
        int[] sorted = cells.sorted();
        Map<List<Label>, List<Integer>> classes = Arrays.stream(sorted)
                .boxed()
                .collect(Collectors.groupingBy(
                        cell -> cells.labels(cell).subList(0, spec.classes().size()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        double[][] sets = new double[fitting.sets()][sorted.length];
        ClassTerms terms = new ClassTerms(classes.size(), cells.size());
        int position = 0;
        for (Map.Entry<List<Label>, List<Integer>> entry : classes.entrySet()) {
            double[] factors = fit(entry.getKey(), entry.getValue());
            for (int cell : entry.getValue()) {
                assign(cell, factors, sets, position++);
                terms.add(cell, Objects.requireNonNull(statuses.get(cell)), weights.totals(cell)[0], factors[0]);
            }
            terms.endClass();
        }
        if (rowsAfter == 0) {
            throw new InputException(
                    "No row is a respondent.", "Check the response codes " + Setting.RESPONDENT_CODES.hint() + ".");
        }
        Classes known = new Classes(
                spec.columns(), Arrays.stream(sorted).mapToObj(cells::labels).toList());
        String within = spec.classes().isEmpty()
                ? ""
                : " within " + classes.size() + " classes of " + Phrases.list(spec.classes());
        return fitting.finish(
                "nonresponse by '" + spec.column + "'" + within,
                new ClassFactors(known, sets, terms.gradients()),
                terms,
                rowsAfter,
                wanted,
                details.build());
    }

    private void read(int rows) {
        int[] cellOfRow = cells.read(rows, fitting.weights.live());
        for (int i = 0; i < rows; i++) {
            if (cellOfRow[i] >= 0 && !met.get(cellOfRow[i])) {
                meet(cellOfRow[i], i);
            }
        }
        weights.add(rows, cellOfRow, cells.size());
        fitting.equations.add(rows, cellOfRow);
    }

    private void meet(int cell, int i) {
        List<Label> labels = cells.labels(cell);
        Label code = labels.get(spec.classes().size());
        List<Nonresponse.Status> meanings = code.isMissing() ? List.of() : spec.statuses(code);
        if (meanings.isEmpty()) {
            throw new InputException(
                    "The response (column '" + spec.column + "') is "
                            + (code.isMissing() ? "missing" : code + ", which has no meaning yet,") + " in "
                            + fitting.scan.where(i) + ".",
                    "Give every row a code that is listed as respondent, nonrespondent or ineligible" + " "
                            + Setting.hint(
                                    Setting.RESPONDENT_CODES, Setting.NONRESPONDENT_CODES, Setting.INELIGIBLE_CODES)
                            + ".");
        }
        if (meanings.get(0) != Nonresponse.Status.INELIGIBLE) {
            Classes.requireComplete(spec.columns(), labels, () -> fitting.scan.where(i));
        }
        statuses.put(cell, meanings.get(0));
        met.set(cell);
    }

    /** The respondents' factor in each set. It is 1 where the whole class is absent, since there is nothing to move. */
    private double[] fit(List<Label> labels, List<Integer> members) {
        double[] responding = total(members, Nonresponse.Status.RESPONDENT);
        double[] lost = total(members, Nonresponse.Status.NONRESPONDENT);
        double[] factors = new double[fitting.sets()];
        FactorRange replicates = new FactorRange();
        for (int set = 0; set < factors.length; set++) {
            factors[set] = lost[set] == 0 ? 1 : (responding[set] + lost[set]) / responding[set];
            if (!(factors[set] > 0) || Double.isInfinite(factors[set])) {
                throw refusal(labels, set, responding[set] == 0);
            }
            fitting.took(set, 1);
            if (responding[set] != 0) {
                fitting.range(set).add(factors[set]);
            }
        }
        IntStream.range(1, factors.length)
                .filter(set -> responding[set] != 0)
                .forEach(set -> replicates.add(factors[set]));
        long respondents = rows(members, Nonresponse.Status.RESPONDENT);
        long nonrespondents = rows(members, Nonresponse.Status.NONRESPONDENT);
        double eligible = responding[0] + lost[0];
        wanted += eligible + (spec.keepIneligible() ? total(members, Nonresponse.Status.INELIGIBLE)[0] : 0);
        details.add(labels, new Object[] {
            respondents,
            nonrespondents,
            rows(members, Nonresponse.Status.INELIGIBLE),
            (double) respondents / (respondents + nonrespondents),
            responding[0] / eligible,
            responding[0],
            responding[0] * factors[0],
            eligible,
            respondents == 0 ? Double.NaN : factors[0],
            replicates.least(),
            replicates.most()
        });
        return factors;
    }

    private InputException refusal(List<Label> labels, int set, boolean empty) {
        String name = labels.isEmpty() ? "The sample" : "The class " + Phrases.classOf(spec.classes(), labels);
        return new InputException(
                name + (empty ? " has nonrespondents but no respondent" : " would get negative weights")
                        + Fitting.in(set) + ".",
                labels.isEmpty() && set == 0 ? "Check the response codes." : Fitting.emptyClassRemedy(set));
    }

    private double[] total(List<Integer> members, Nonresponse.Status status) {
        double[] sum = new double[fitting.sets()];
        members.stream()
                .filter(cell -> statuses.get(cell) == status)
                .map(weights::totals)
                .forEach(own -> Arrays.setAll(sum, set -> sum[set] + own[set]));
        return sum;
    }

    private long rows(List<Integer> members, Nonresponse.Status status) {
        return members.stream()
                .filter(cell -> statuses.get(cell) == status)
                .mapToLong(weights::liveRows)
                .sum();
    }

    private void assign(int cell, double[] factors, double[][] sets, int position) {
        Nonresponse.Status status = statuses.get(cell);
        double fixed = status == Nonresponse.Status.INELIGIBLE && spec.keepIneligible() ? 1 : 0;
        for (int set = 0; set < sets.length; set++) {
            sets[set][position] = status == Nonresponse.Status.RESPONDENT ? factors[set] : fixed;
        }
        weights.report(cell, sets[0][position], fitting);
        rowsAfter += sets[0][position] == 0 ? 0 : weights.liveRows(cell);
    }
}
