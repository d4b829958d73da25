package org.halfsample.contingency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.halfsample.analysis.Report;
import org.halfsample.replicate.ResultBuilder;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.ResultChecks;
import org.halfsample.replicate.inference.WaldTest;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.Schema;
import org.halfsample.table.Table;

/** Fits a categorical model, and makes its tables. */
final class CategoricalReport {
    private final CategoricalModel spec;
    private final Report report;
    private final List<Functions> imputations;
    private final List<Parameter> parameters;
    private final PooledFit solution;
    private final Table.Builder tests = Table.builder(CategoricalResults.TEST_SCHEMA);
    private final List<String> untested = new ArrayList<>();

    CategoricalReport(CategoricalModel spec, List<Map<List<Label>, CellCounts>> found, Report report) {
        this.spec = spec;
        this.report = report;
        List<CellCounts> counts =
                found.stream().flatMap(domains -> domains.values().stream()).toList();
        this.imputations = IntStream.range(0, counts.size())
                .mapToObj(m -> new Functions(spec, counts, m, report.variance().replicates()))
                .toList();
        this.parameters = new DesignMatrix(spec, imputations.get(0)).parameters();
        this.solution = new PooledFit(imputations, parameters, report.variance());
    }

    CategoricalResults results(Schema data) {
        ResultBuilder coefficients = report.table(spec.schemas(data), 0, ResultChecks.Causes.of(""));
        Map<String, List<IntToDoubleFunction>> terms = new LinkedHashMap<>();
        for (int j = 0; j < parameters.size(); j++) {
            int own = j;
            IntToDoubleFunction alone = k -> k == own ? 1 : 0;
            Estimate estimate = solution.combination(alone);
            coefficients.add(
                    List.of(Label.of(parameters.get(j).name())),
                    estimate,
                    report.confidence().around(estimate),
                    estimate.t(),
                    estimate.pValue(),
                    solution.classicalError(alone));
            terms.computeIfAbsent(parameters.get(j).term(), term -> new ArrayList<>())
                    .add(alone);
        }
        if (solution.spareDf() > 0) {
            WaldTest fit = solution.goodnessOfFit();
            addTest("(Goodness of fit)", fit, fit.unadjusted());
        }
        terms.forEach(this::addTest);
        contrasts().forEach(this::addTest);
        if (imputations.size() > 1 && solution.spareDf() > report.variance().degreesOfFreedom() / 3) {
            report.warn(
                    "With imputations, and a test of fit this large for the design's degrees of freedom, the intervals"
                            + " are too wide and the tests reject too seldom. Merge categories, or fit more terms.");
        }
        if (!untested.isEmpty()) {
            report.warn("There is no test of " + Phrases.list(untested) + ": it has more rows than the "
                    + (report.variance().isLinearised() ? "PSUs" : "replicates")
                    + " can support, or some that follow from others.");
        }
        return new CategoricalResults(coefficients.build(), tests.build(), fitted(spec.fittedSchema(data)));
    }

    private void addTest(String name, List<IntToDoubleFunction> combinations) {
        WaldTest test = solution.test(combinations);
        addTest(name, test, solution.classicalChiSquare(combinations, test));
    }

    private void addTest(String name, WaldTest test, double chiSquare) {
        boolean known = !Double.isNaN(test.pValue());
        tests.add(name, known ? chiSquare : null, test.f(), test.count(), test.denominatorDf(), test.pValue());
        if (!known) {
            untested.add(name);
        }
    }

    private Map<String, List<IntToDoubleFunction>> contrasts() {
        Map<String, List<IntToDoubleFunction>> found = new LinkedHashMap<>();
        NumberTable matrix = spec.contrasts();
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
                    .add(j -> matrix.columns().getOrDefault(names.get(j), zeros).get(own));
        }
        return found;
    }

    private Table fitted(Schema schema) {
        Functions functions = imputations.get(0);
        int[] modelled = functions.modelled();
        List<Estimate> fitted = IntStream.range(0, modelled.length)
                .mapToObj(k ->
                        solution.combination(j -> parameters.get(j).column().get(k)))
                .toList();
        double[] proportions = functions.proportions(
                fitted.stream().mapToDouble(Estimate::value).toArray());
        Estimate none = new Estimate(List.of(), Double.NaN, Double.NaN, Double.NaN, 0);
        Table.Builder table = Table.builder(schema);
        for (int cell = 0; cell < proportions.length; cell++) {
            int k = Arrays.binarySearch(modelled, cell);
            int at = cell;
            Estimate share = report.variance()
                    .estimate(imputations.stream().map(own -> own.share(at)).toList());
            Estimate seen = k < 0 ? none : solution.observed(k);
            Estimate expected = k < 0 ? none : fitted.get(k);
            table.add(functions.cells().get(cell), new Object[] {
                CellCounts.meanRows(imputations, own -> own.rows(at)),
                share.value(),
                share.se(),
                proportions[cell],
                seen.value(),
                seen.se(),
                expected.value(),
                expected.se(),
                solution.spareDf() == 0 && k >= 0 ? 0 : seen.value() - expected.value()
            });
        }
        return table.build();
    }
}
