package org.halfsample.contingency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.halfsample.replicate.ResultBuilder;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.replicate.inference.WaldTest;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;

/** Fits a categorical model, and makes its tables. */
final class CategoricalReport {
    private final CategoricalModel spec;
    private final Functions functions;
    private final Variance variance;
    private final List<Estimate> observed;
    private final List<Parameter> parameters;
    private final LeastSquares solution;
    private final Table.Builder tests = Table.builder(CategoricalResults.TEST_SCHEMA);
    private final List<String> untested = new ArrayList<>();

    CategoricalReport(CategoricalModel spec, Functions functions, Variance variance) {
        this.spec = spec;
        this.functions = functions;
        this.variance = variance;
        this.observed = Arrays.stream(functions.modelled())
                .mapToObj(cell -> variance.estimate(List.of(functions.function(cell, variance.replicates()))))
                .toList();
        this.parameters = new DesignMatrix(spec, functions).parameters();
        this.solution = new LeastSquares(observed, parameters, variance);
    }

    Outcome<CategoricalResults> results(Schema fittedSchema) {
        ResultBuilder coefficients = new ResultBuilder(CategoricalResults.COEFFICIENTS, 0, variance);
        Confidence confidence = new Confidence(spec.confidence);
        Map<String, List<Estimate>> terms = new LinkedHashMap<>();
        for (int j = 0; j < parameters.size(); j++) {
            int own = j;
            Estimate estimate = solution.combination(k -> k == own ? 1 : 0);
            coefficients.add(
                    List.of(Label.of(parameters.get(j).name())),
                    estimate,
                    confidence.around(estimate),
                    estimate.t(),
                    estimate.pValue(),
                    estimate.se() / Math.sqrt(solution.inflation()));
            terms.computeIfAbsent(parameters.get(j).term(), term -> new ArrayList<>())
                    .add(estimate);
        }
        if (solution.fit().count() > 0) {
            addTest("(Goodness of fit)", solution.fit(), 1);
        }
        terms.forEach(this::addTest);
        contrasts().forEach(this::addTest);
        List<String> warnings = untested.isEmpty()
                ? List.of()
                : List.of("There is no test of " + Phrases.list(untested)
                        + ": it has more rows than the replicates can support, or some that follow from others.");
        return new Outcome<>(
                new CategoricalResults(coefficients.build("").value(), tests.build(), fitted(fittedSchema)), warnings);
    }

    private void addTest(String name, List<Estimate> estimates) {
        addTest(name, WaldTest.of(estimates, variance), solution.inflation());
    }

    private void addTest(String name, WaldTest test, double inflation) {
        boolean known = !Double.isNaN(test.pValue());
        tests.add(
                name,
                known ? test.chiSquare() * inflation : null,
                test.f(),
                test.count(),
                test.denominatorDf(),
                test.pValue());
        if (!known) {
            untested.add(name);
        }
    }

    private Map<String, List<Estimate>> contrasts() {
        Map<String, List<Estimate>> found = new LinkedHashMap<>();
        NumberTable matrix = spec.contrasts;
        if (matrix == null) {
            return found;
        }
        List<String> names = parameters.stream().map(Parameter::name).toList();
        matrix.columns().keySet().stream()
                .filter(name -> !names.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(
                            "The contrast matrix has a column '" + name + "', which is no parameter.",
                            "Name its columns after the parameters: " + Phrases.list(names) + ".");
                });
        List<Double> zeros = Collections.nCopies(matrix.rows(), 0.0);
        for (int row = 0; row < matrix.rows(); row++) {
            int own = row;
            found.computeIfAbsent(matrix.names().get(row), name -> new ArrayList<>())
                    .add(solution.combination(j ->
                            matrix.columns().getOrDefault(names.get(j), zeros).get(own)));
        }
        return found;
    }

    private Table fitted(Schema schema) {
        List<Estimate> fitted = IntStream.range(0, observed.size())
                .mapToObj(k ->
                        solution.combination(j -> parameters.get(j).column().get(k)))
                .toList();
        double[] proportions = functions.proportions(
                fitted.stream().mapToDouble(Estimate::value).toArray());
        Estimate none = new Estimate(List.of(), Double.NaN, Double.NaN, Double.NaN, 0);
        int[] modelled = functions.modelled();
        Table.Builder table = Table.builder(schema);
        for (int cell = 0; cell < proportions.length; cell++) {
            int k = Arrays.binarySearch(modelled, cell);
            Estimate share = variance.estimate(List.of(functions.share(cell)));
            Estimate seen = k < 0 ? none : observed.get(k);
            Estimate expected = k < 0 ? none : fitted.get(k);
            table.add(functions.cells().get(cell), new Object[] {
                functions.rows(cell),
                share.value(),
                share.se(),
                proportions[cell],
                seen.value(),
                seen.se(),
                expected.value(),
                expected.se(),
                solution.fit().count() == 0 && k >= 0 ? 0 : seen.value() - expected.value()
            });
        }
        return table.build();
    }
}
