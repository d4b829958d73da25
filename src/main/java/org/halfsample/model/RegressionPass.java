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
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.weights.RowWeights;
import org.halfsample.replicate.kernel.Domains;
import org.halfsample.table.DataSource;
import org.halfsample.table.Execution;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Scan;
import org.halfsample.table.Setting;

/** One scan of the data for a regression, and its fit in every domain. */
final class RegressionPass {
    private final Regression spec;
    private final Formula formula;
    private final Execution execution;
    private final Scan scan;
    private final RowWeights weights;
    private final Domains domains;
    private final Response response;
    private final Cases cases;
    private final Fitter fitter;
    private final Map<Integer, Label> references = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    RegressionPass(Regression spec, DataSource data, SurveyDesign design, Execution execution) {
        this.spec = spec;
        this.formula = spec.formula(data.schema());
        this.execution = execution;
        this.scan = new Scan(data);
        this.weights = new RowWeights(design, scan);
        this.domains = new Domains(scan, spec.scope.by());
        this.response = new Response(spec, scan);
        List<Supplier<double[]>> numerics = new ArrayList<>(Cases.numbers(scan, formula.numerics()));
        formula.numerics()
                .forEach(name -> scan.numbers(name)
                        .adviseOnText("If it is categorical, say so " + Setting.CATEGORICAL_PREDICTORS.hint()
                                + "; otherwise correct the value."));
        numerics.add(response::values);
        if (spec.exposure != null) {
            numerics.add(response::offsets);
        }
        this.cases =
                new Cases(numerics, formula.factors().stream().map(scan::labels).toList());
        this.fitter = spec.family == Family.LINEAR
                ? new LinearFitter(formula, cases, weights, execution)
                : new IterativeFitter(spec.family, formula, cases, response, weights, data);
    }

    Outcome<RegressionFigures> run() {
        double streamed = spec.family == Family.LINEAR ? 0.9 : 0.2;
        scan.run(execution.part(0, streamed), rows -> {
            weights.read(rows);
            response.read(rows, weights.live());
            int[] cells = domains.read(rows, weights.live());
            cases.read(rows, cells, domains.size(), weights.full());
            fitter.read(rows, domains.size());
        });
        warnings.addAll(fitter.finish());
        domains.requireAny();
        response.requireEvent();
        warnings.addAll(cases.warnings());
        Map<Integer, Layout> layouts = layouts();
        Map<Integer, DomainFit> fits = fitter.fit(layouts, execution.part(streamed, 1));
        RegressionReport report = new RegressionReport(spec, formula, cases, layouts.size() == 1);
        layouts.forEach((domain, layout) ->
                report.add(domain, domains.labels(domain), layout, Objects.requireNonNull(fits.get(domain))));
        return new Outcome<>(report.figures(), warnings).withWarnings(report.warnings());
    }

    private Map<Integer, Layout> layouts() {
        Map<Integer, Layout> layouts = new LinkedHashMap<>();
        int[] filled = Arrays.stream(domains.sorted())
                .filter(domain -> cases.rows(domain) > 0)
                .toArray();
        if (filled.length == 0) {
            throw new InputException(
                    "No row has a weight and all of the model's variables.",
                    "Leave out variables that are often missing.");
        }
        if (filled.length < domains.sorted().length) {
            warnings.add(Phrases.count(domains.sorted().length - filled.length, "group has", "groups have")
                    + " no complete row, and so no model.");
        }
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
        String subject = "'" + formula.factors().get(factor) + "'" + spec.scope.where(domains.labels(domain));
        if (levels.size() == 1) {
            warnings.add("The predictor " + subject + " has only one level, and so no coefficient.");
        } else if (others.size() == levels.size()) {
            warnings.add("The predictor " + subject + " lacks the level " + references.get(factor)
                    + ", so its reference there is " + cases.label(factor, levels.get(0)) + ".");
        }
        return others.size() == levels.size() ? levels.subList(1, levels.size()) : others;
    }
}
