package org.halfsample.weighting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.halfsample.design.step.Classes;
import org.halfsample.design.step.Margin;
import org.halfsample.design.step.PropensityShape;
import org.halfsample.design.step.PropensityShape.Role;
import org.halfsample.replicate.kernel.KeptCodes;
import org.halfsample.replicate.kernel.KeptNumbers;
import org.halfsample.replicate.kernel.KeptWeights;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.NumberColumn;
import org.halfsample.table.Phrases;
import org.halfsample.weighting.Nonresponse.Status;
import org.halfsample.weighting.solver.Profiles;
import org.halfsample.weighting.solver.Solver;

/** The rows that a model of response is fitted to, with their predictors. Each live row is a profile. */
final class PropensitySample {
    private final Fitting fitting;
    private final Nonresponse spec;
    private final List<String> categorical;
    private final List<NumberColumn> numeric;
    private final ResponseCells cells;
    private final KeptWeights weights;
    private final KeptCodes cellOfRow = new KeptCodes();
    private final List<KeptNumbers> kept;
    private final List<Margin> terms = new ArrayList<>();
    private final List<Double> centres = new ArrayList<>();
    private int[] live = {};
    private Status[] statuses = {};

    PropensitySample(Nonresponse spec, Fitting fitting, List<String> categorical, List<String> numeric) {
        this.spec = spec;
        this.fitting = fitting;
        this.categorical = categorical;
        this.numeric = numeric.stream().map(fitting.scan::numbers).toList();
        this.cells = new ResponseCells(spec, fitting.scan, spec.withResponse(categorical));
        this.weights = new KeptWeights(fitting.weights, fitting.scan.source(), "A model of response", false);
        this.kept = Stream.generate(KeptNumbers::new).limit(numeric.size()).toList();
    }

    void add(int rows) {
        int[] batch = cells.read(rows, fitting.weights.live());
        weights.add(rows, 96 + 28 * (numeric.size() + categorical.size()));
        cellOfRow.add(batch, rows);
        fitting.equations.addEach(rows, batch);
        for (int c = 0; c < numeric.size(); c++) {
            double[] values = numeric.get(c).values();
            for (int i = 0; i < rows; i++) {
                if (Double.isNaN(values[i]) && batch[i] >= 0 && spec.takesPart(cells.status(batch[i]))) {
                    throw new InputException(
                            "The predictor '" + numeric.get(c).name() + "' is missing in " + fitting.scan.where(i)
                                    + ".",
                            "Use predictors that are known for respondents and nonrespondents alike, or fill it in.");
                }
            }
            kept.get(c).add(values, rows);
        }
    }

    /** Ends the scan. The first term is the intercept. Rows that take no part in a model get its first levels. */
    Profiles profiles() {
        live = cellOfRow.present();
        int[] own = cellOfRow.at(live);
        statuses = Arrays.stream(own).mapToObj(cells::status).toArray(Status[]::new);
        if (!Arrays.asList(statuses).contains(Status.RESPONDENT)) {
            throw ResponseCells.noRespondent();
        }
        List<int[]> levels = new ArrayList<>();
        List<double[]> values = new ArrayList<>();
        Classes whole = new Classes(List.of(), List.of(List.of()));
        addTerm(new Margin(whole, null), 0, new int[own.length], levels);
        categorical.forEach(name -> addCategorical(name, own, levels));
        levels.forEach(counts -> values.add(new double[0]));
        for (int c = 0; c < numeric.size(); c++) {
            double[] x = kept.get(c).at(live);
            double centre = Arrays.stream(x).filter(Double::isFinite).average().orElse(0);
            Arrays.setAll(x, j -> Double.isNaN(x[j]) ? 0 : x[j] - centre);
            values.add(x);
            addTerm(new Margin(whole, numeric.get(c).name()), centre, new int[own.length], levels);
        }
        return new Profiles(levels.toArray(int[][]::new), values.toArray(double[][]::new), width());
    }

    private void addCategorical(String name, int[] cellOfProfile, List<int[]> levels) {
        int column = categorical.indexOf(name);
        int[] modelled = Arrays.stream(cells.sorted())
                .filter(cell -> spec.takesPart(cells.status(cell)))
                .toArray();
        List<Label> labels = Arrays.stream(modelled)
                .mapToObj(cell -> cells.labels(cell).get(column))
                .distinct()
                .sorted()
                .toList();
        int[] levelOfCell = new int[cells.size()];
        for (int cell : modelled) {
            levelOfCell[cell] =
                    Collections.binarySearch(labels, cells.labels(cell).get(column));
        }
        Classes classes =
                new Classes(List.of(name), labels.stream().map(List::of).toList());
        addTerm(
                new Margin(classes, null),
                0,
                Arrays.stream(cellOfProfile).map(cell -> levelOfCell[cell]).toArray(),
                levels);
    }

    private void addTerm(Margin term, double centre, int[] own, List<int[]> levels) {
        int first = width();
        Arrays.setAll(own, j -> first + own[j]);
        levels.add(own);
        terms.add(term);
        centres.add(centre);
        if (width() > Solver.MOST_FOR_NEWTON) {
            throw new InputException(
                    "With '" + term.name() + "', the model of response has more than "
                            + Phrases.whole(Solver.MOST_FOR_NEWTON) + " coefficients, which is the limit.",
                    "Use fewer predictors, or merge their levels.");
        }
    }

    private int width() {
        return terms.stream().mapToInt(term -> term.classes().size()).sum();
    }

    PropensityShape shape() {
        Map<List<Label>, Role> roles = new TreeMap<>(Label.LIST_ORDER);
        Arrays.stream(cells.sorted())
                .forEach(cell -> roles.put(List.of(cells.code(cell)), spec.role(cells.status(cell))));
        return new PropensityShape(
                new Classes(List.of(spec.column), List.copyOf(roles.keySet())),
                List.copyOf(roles.values()),
                terms,
                centres,
                spec.hasUnknown(),
                spec.propensityClasses());
    }

    /** Each profile's response, not to be changed. */
    Status[] statuses() {
        return statuses;
    }

    double[] full() {
        return weights.full(live);
    }

    void forEachReplicate(Execution execution, ObjIntConsumer<double[]> solver) {
        weights.visit(live, execution, () -> (replicate, own, times) -> solver.accept(own, replicate));
    }
}
