package org.halfsample.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.halfsample.analysis.Accumulator;
import org.halfsample.analysis.Pass;
import org.halfsample.replicate.kernel.Domains;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;

/** One pass over the data for a regression, and its fit in every domain. */
final class RegressionPass implements Accumulator<RegressionFigures> {
    private final Regression spec;
    private final Formula formula;
    private final Pass pass;
    private final Domains domains;
    private final Response response;
    private final Cases cases;
    private final Fitter fitter;
    private final Map<Integer, Label> references = new HashMap<>();

    RegressionPass(Regression spec, Formula formula, Pass pass) {
        this.spec = spec;
        this.formula = formula;
        this.pass = pass;
        this.domains = pass.domains(spec.scope().by());
        this.response = new Response(spec, pass);
        List<Supplier<double[]>> numerics = new ArrayList<>(Cases.numbers(pass, formula.numerics()));
        formula.numerics()
                .forEach(name -> pass.numbers(name)
                        .adviseOnText("If it is categorical, say so " + Setting.CATEGORICAL_PREDICTORS.hint()
                                + "; otherwise correct the value."));
        numerics.add(response::values);
        if (spec.exposure() != null) {
            numerics.add(response::offsets);
        }
        this.cases =
                new Cases(numerics, formula.factors().stream().map(pass::labels).toList());
        this.fitter = switch (spec.family()) {
            case LINEAR -> new LinearFitter(formula, cases, pass);
            case LOGISTIC -> new IterativeFitter(CanonicalFamily.LOGISTIC, formula, cases, response, pass);
            case POISSON -> new IterativeFitter(CanonicalFamily.POISSON, formula, cases, response, pass);
        };
    }

    @Override
    public void read(int rows) {
        response.read(rows, pass.weights().live());
        cases.read(rows, domains.cells(), domains.size(), pass.weights().full());
        fitter.read(rows, domains.size());
    }

    @Override
    public RegressionFigures finish(Execution execution) {
        response.requireEvent();
        cases.reportTo(pass);
        Map<Integer, Layout> layouts = layouts();
        Map<Integer, DomainFit> fits = fitter.fit(layouts, execution);
        RegressionReport report = new RegressionReport(spec, formula, cases, layouts.size() == 1);
        layouts.forEach((domain, layout) ->
                report.add(domain, domains.labels(domain), layout, Objects.requireNonNull(fits.get(domain))));
        report.warnings().forEach(pass::warn);
        return report.figures();
    }

    private Map<Integer, Layout> layouts() {
        Map<Integer, Layout> layouts = new LinkedHashMap<>();
        int[] filled = pass.filled(domains, domain -> cases.rows(domain) > 0, "all of the model's variables");
        IntStream.range(0, formula.factors().size()).forEach(factor -> requireReference(factor, filled));
        for (int domain : filled) {
            layouts.put(
                    domain,
                    Layout.of(
                            formula.terms(),
                            IntStream.range(0, formula.factors().size())
                                    .mapToObj(factor -> coded(factor, domain))
                                    .toList()));
        }
        return layouts;
    }

    private void requireReference(int factor, int[] filled) {
        String name = formula.factors().get(factor);
        List<Label> levels = Arrays.stream(filled)
                .boxed()
                .flatMap(domain -> cases.levels(factor, domain).stream())
                .distinct()
                .map(code -> cases.label(factor, code))
                .sorted()
                .toList();
        Label chosen = spec.references().getOrDefault(name, Label.MISSING);
        if (!chosen.isMissing() && !levels.contains(chosen)) {
            throw new InputException(
                    "The reference level " + chosen + " of '" + name + "' is in no complete row.",
                    "Choose one of its levels: " + Phrases.list(levels) + ".");
        }
        references.put(factor, chosen.isMissing() ? levels.get(0) : chosen);
    }

    /** The levels of a factor that get a coefficient in a domain. */
    private List<Integer> coded(int factor, int domain) {
        List<Integer> levels = cases.levels(factor, domain);
        List<Integer> others = levels.stream()
                .filter(code -> !cases.label(factor, code).equals(references.get(factor)))
                .toList();
        String subject =
                "'" + formula.factors().get(factor) + "'" + spec.scope().where(domains.labels(domain));
        if (levels.size() == 1) {
            pass.warn("The predictor " + subject + " has only one level, and so no coefficient.");
        } else if (others.size() == levels.size()) {
            pass.warn("The predictor " + subject + " lacks the level " + references.get(factor)
                    + ", so its reference there is " + cases.label(factor, levels.get(0)) + ".");
        }
        return others.size() == levels.size() ? levels.subList(1, levels.size()) : others;
    }
}
