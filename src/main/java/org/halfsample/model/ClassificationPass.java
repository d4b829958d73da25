package org.halfsample.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.analysis.Accumulator;
import org.halfsample.analysis.Pass;
import org.halfsample.design.weights.RowWeights;
import org.halfsample.model.fit.Figure;
import org.halfsample.model.terms.Cases;
import org.halfsample.model.terms.CrossProducts;
import org.halfsample.model.terms.LinearisedRows;
import org.halfsample.model.terms.PlainSums;
import org.halfsample.model.terms.Regressor;
import org.halfsample.model.terms.Spellings;
import org.halfsample.model.terms.Term;
import org.halfsample.replicate.inference.Series;
import org.halfsample.replicate.kernel.Domains;
import org.halfsample.replicate.kernel.Memory;
import org.halfsample.replicate.kernel.Totals;
import org.halfsample.table.Execution;
import org.halfsample.table.Label;
import org.halfsample.table.PairIndex;
import org.jspecify.annotations.Nullable;

/**
 * One pass over the data for multiple classification analysis, under the design's replicates and under random splits.
 */
final class ClassificationPass implements Accumulator<List<Figure>> {
    private final ClassificationAnalysis spec;
    private final List<String> predictors;
    private final Spellings spellings;
    private final Pass pass;
    private final RowWeights weights;
    private final Domains domains;
    private final Cases cases;
    private final RandomSplits splits;

    private final Totals splitTotals;
    private final PlainSums sums;
    private final @Nullable LinearisedRows kept;
    private final CrossProducts products;
    private final CrossProducts splitProducts;
    private final List<PairIndex> classes;
    private final long[][] classRows;

    ClassificationPass(ClassificationAnalysis spec, Spellings spellings, Pass pass) {
        this.spellings = spellings;
        this.spec = spec;
        this.predictors = spec.predictors();
        this.pass = pass;
        this.weights = pass.weights();
        this.domains = pass.domains(spec.scope.by());
        this.cases = new Cases(
                pass,
                Cases.numbers(pass, List.of(spec.response())),
                predictors.stream().map(pass::labels).toList());
        this.splits = new RandomSplits(weights, spec.splits, spec.seed);

        this.splitTotals = new Totals(splits, pass.execution());
        List<Term> terms = Stream.concat(
                        Stream.of(Term.INTERCEPT, Term.numeric(0)),
                        IntStream.range(0, predictors.size()).mapToObj(Term::factor))
                .toList();
        Memory.requireBuffers(
                CrossProducts.bytes(terms, weights) + CrossProducts.bytes(terms, splits),
                () -> "The cross tables of " + predictors.size() + " predictors",
                "Use fewer predictors.");
        this.sums = new PlainSums(pass);
        this.kept =
                pass.isLinearised() ? new LinearisedRows("Multiple classification analysis", columns(), pass) : null;
        this.products = new CrossProducts(cases, terms, sums::tally);
        this.splitProducts = new CrossProducts(cases, terms, splitTotals::tally);
        this.classes = predictors.stream().map(name -> new PairIndex()).toList();
        this.classRows = new long[predictors.size()][0];
    }

    /** The shifted response, and each predictor's codes. */
    private List<Supplier<double[]>> columns() {
        List<Supplier<double[]>> columns = new ArrayList<>(List.of(() -> cases.shifted(0)));
        IntStream.range(0, predictors.size())
                .forEach(predictor -> columns.add(() ->
                        Arrays.stream(cases.codes(predictor)).asDoubleStream().toArray()));
        return columns;
    }

    @Override
    public List<Figure> finish(Execution execution) {
        sums.finish();
        splitTotals.finish();
        cases.reportTo(pass);
        return Arrays.stream(pass.filled(domains, domain -> cases.rows(domain) > 0, "all of the model's variables"))
                .boxed()
                .flatMap(domain -> figures(domain, execution))
                .toList();
    }

    @Override
    public void read(int rows) {
        cases.read(rows, domains.cells(), domains.size(), weights.full());
        IntStream.range(0, predictors.size()).forEach(predictor -> count(predictor, rows));
        products.read(rows, domains.size());
        sums.add(rows);
        if (kept != null) {
            kept.read(rows, cases.domains(), domains.size());
        }
        splits.read(rows);
        splitProducts.read(rows, domains.size());
        splitTotals.add(rows);
    }

    private void count(int predictor, int rows) {
        PairIndex index = classes.get(predictor);
        if (classRows[predictor].length < index.size() + rows) {
            classRows[predictor] = Arrays.copyOf(classRows[predictor], 2 * index.size() + rows);
        }
        for (int i = 0; i < rows; i++) {
            if (cases.domains()[i] >= 0) {
                classRows[predictor][index.numberOf(cases.domains()[i], cases.codes(predictor)[i])] +=
                        weights.full()[i] == 0 ? 0 : 1;
            }
        }
    }

    private Stream<Figure> figures(int domain, Execution execution) {
        List<List<Integer>> levels = IntStream.range(0, predictors.size())
                .mapToObj(predictor -> cases.levels(predictor, domain))
                .toList();
        AdditiveModel model = new AdditiveModel(levels);
        IntFunction<double[][]> matrices = products.matrices(domain, model.regressors());
        Series[] design = model.series(matrices, pass.replicates(), cases.shift(0, domain), execution);
        if (kept != null) {
            AdditiveInfluences influences =
                    new AdditiveInfluences(kept.in(domain), levels, new AdditiveModel.Fit(levels, matrices.apply(0)));
            Arrays.setAll(
                    design,
                    k -> design[k].linearisedBy(influences.of(model.entries().get(k), design[k].value(0))));
        }
        // The splits give only a variance, which the shift would cost digits.
        Series[] random = model.series(splitProducts.matrices(domain, model.regressors()), spec.splits, 0, execution);
        Regressor one = Regressor.of(Term.INTERCEPT);
        double meanWeight = products.totals(domain, one, one).applyAsDouble(0) / cases.rows(domain);
        return IntStream.range(0, design.length).mapToObj(k -> {
            AdditiveModel.Entry entry = model.entries().get(k);
            int predictor = entry.predictor();
            boolean ofClass = entry.level() >= 0;
            List<Label> key = Figure.key(
                    domains.labels(domain),
                    predictor < 0 ? "" : predictors.get(predictor),
                    ofClass ? spellings.of(predictor, cases.label(predictor, entry.level())) : "",
                    entry.statistic());
            long rows = ofClass
                    ? classRows[predictor][classes.get(predictor).find(domain, entry.level())]
                    : cases.rows(domain);
            return new Figure(key, design[k].within(cases.reach(domain)), rows, splits.variance(random[k], meanWeight));
        });
    }
}
