package org.halfsample.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.model.fit.DomainFit;
import org.halfsample.model.fit.Figure;
import org.halfsample.model.fit.Findings;
import org.halfsample.model.terms.Cases;
import org.halfsample.model.terms.Frame;
import org.halfsample.model.terms.Hypothesis;
import org.halfsample.model.terms.Layout;
import org.halfsample.model.terms.Numeric;
import org.halfsample.model.terms.Regressor;
import org.halfsample.model.terms.Spread;
import org.halfsample.model.terms.Term;
import org.halfsample.replicate.inference.Series;
import org.halfsample.table.Label;

/** The coefficients of one domain under their names, with their tests and the curves that they draw. */
final class Coefficients {
    private final Family family;
    private final Frame frame;
    private final DomainFit fit;
    private final Layout layout;
    private final Findings findings;
    private final int equations;

    /** A row of the table, and its position in the fit; -1 if it was left out. */
    private record Row(List<String> name, int equation, int cut, Regressor regressor, int position) {}

    Coefficients(Family family, Frame frame, DomainFit fit, Findings findings) {
        this.family = family;
        this.frame = frame;
        this.fit = fit;
        this.layout = fit.layout();
        this.findings = findings;
        this.equations = family == Family.MULTINOMIAL ? frame.outcomes().size() - 1 : 1;
    }

    private List<String> name(int equation, String... own) {
        return family == Family.MULTINOMIAL
                ? Stream.concat(Stream.of(frame.outcome(equation + 1)), Stream.of(own))
                        .toList()
                : List.of(own);
    }

    private List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        List<Regressor> all = frame.all().regressors();
        boolean intercept = layout.hasIntercept() && !family.absorbsIntercept();
        for (int equation = 0; equation < equations; equation++) {
            for (Regressor regressor : all.subList(intercept ? 0 : 1, all.size())) {
                int j = layout.position(regressor);
                int position = j < 0 ? j : fit.shape().position(equation, j);
                rows.add(new Row(name(equation, frame.name(regressor)), equation, -1, regressor, position));
            }
        }
        for (int cut = 0; family == Family.ORDINAL && cut < frame.outcomes().size() - 1; cut++) {
            String name = "(Cut " + frame.outcome(cut) + "|" + frame.outcome(cut + 1) + ")";
            rows.add(new Row(List.of(name), 0, cut, all.get(0), fit.shape().firstCut() + cut));
        }
        return rows;
    }

    /** Adds the rows of a model that could not be fitted. */
    void addUndefined() {
        rows().forEach(row ->
                findings.add(Findings.Part.COEFFICIENTS, frame, row.name(), Series.undefined(fit.replicates())));
    }

    /** Adds everything, given the points of each curve, and tells what the model is. */
    FittedModel.Group add(Function<String, Spread.Grid> grids) {
        List<Series> series = fit.series(frame.toUser(layout));
        double[] srs = fit.srsVariances(frame.toUser(layout));
        List<Row> rows = rows();
        for (Row row : rows) {
            int j = row.position();
            findings.figures(Findings.Part.COEFFICIENTS)
                    .add(Figure.of(
                            frame,
                            row.name(),
                            j < 0 ? Series.undefined(fit.replicates()) : series.get(j),
                            j < 0 || srs.length == 0 ? Double.NaN : srs[j]));
            Term term = row.regressor().term();
            if (term.order() == 0 || (!layout.hasIntercept() && term.equals(Term.factor(0)))) {
                findings.baselines.add(frame.key(row.name()));
            }
        }
        List<Row> fitted = rows.stream().filter(row -> row.position() >= 0).toList();
        addTests(fitted);
        for (int equation = 0; equation < equations; equation++) {
            for (String predictor : frame.formula().curved()) {
                addCurve(equation, predictor, grids.apply(predictor), series);
            }
        }
        return group(fitted);
    }

    private void addTests(List<Row> fitted) {
        // Far from the data, a term and its interaction with a number are too alike to be tested together.
        if (frame.formula().terms().stream()
                .anyMatch(term -> term.order() > 1 && !term.numerics().isEmpty())) {
            List<Series> centred = fit.series(frame.toCentred(layout));
            fitted.stream()
                    .filter(row -> row.regressor().term().order() > 0)
                    .forEach(
                            row -> findings.add(Findings.Part.CENTRED, frame, row.name(), centred.get(row.position())));
        }
        for (Hypothesis test : Hypothesis.all(frame, layout)) {
            List<List<Label>> keys = IntStream.range(0, equations)
                    .boxed()
                    .flatMap(equation ->
                            test.regressors().stream().map(own -> frame.key(name(equation, frame.name(own)))))
                    .toList();
            findings.tests.put(
                    frame.key(List.of(test.name())),
                    new Findings.Test(
                            test.words(), keys, test.overall(), !frame.basis().isPlain()));
        }
    }

    /** The linear predictor at each point less that at the reference. A column that was left out adds nothing. */
    private void addCurve(int equation, String predictor, Spread.Grid grid, List<Series> series) {
        Map<Numeric, Series> columns = new LinkedHashMap<>();
        for (int column : frame.formula().columns(predictor)) {
            int j = layout.position(Regressor.of(Term.numeric(column)));
            if (j >= 0) {
                columns.put(
                        frame.formula().numerics().get(column),
                        series.get(fit.shape().position(equation, j)));
            }
        }
        for (double point : columns.isEmpty() ? List.<Double>of() : grid.points()) {
            double[] factors = columns.keySet().stream()
                    .mapToDouble(column -> column.value(point) - column.value(grid.reference()))
                    .toArray();
            findings.add(
                    Findings.Part.CURVES,
                    frame,
                    name(equation, predictor, Label.of(point).text()),
                    Series.sum(List.copyOf(columns.values()), factors));
        }
    }

    private FittedModel.Group group(List<Row> fitted) {
        Cases cases = frame.cases();
        int factors = frame.formula().factors().size();
        BiFunction<Integer, List<Integer>, List<Label>> labels = (factor, codes) ->
                codes.stream().map(code -> cases.label(factor, code)).toList();
        return new FittedModel.Group(
                frame.labels(),
                IntStream.range(0, factors)
                        .mapToObj(factor -> labels.apply(factor, cases.levels(factor, frame.domain())))
                        .toList(),
                labels.apply(factors, frame.outcomes()),
                fitted.stream()
                        .map(row -> new FittedModel.Coefficient(
                                frame.key(row.name()),
                                row.equation(),
                                row.cut(),
                                row.regressor().term(),
                                row.regressor().term().factors().stream()
                                        .map(factor -> cases.label(
                                                factor, row.regressor().level(factor)))
                                        .toList()))
                        .toList());
    }
}
