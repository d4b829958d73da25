package org.halfsample.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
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
    private final Choices choices;
    private final String sometimes;

    RegressionPass(Regression spec, Formula formula, Choices choices, Pass pass) {
        this.choices = choices;
        this.sometimes = spec.scope().imputations().isPresent() ? " in one or more imputations" : "";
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
        this.cases = new Cases(
                pass, numerics, formula.factors().stream().map(pass::labels).toList());
        choices.bases.applyTo(cases, domains);
        this.fitter = switch (spec.family()) {
            case LINEAR -> LinearFitter.cheapest(formula, cases, response, pass);
            case LOGISTIC -> new IterativeFitter(CanonicalFamily.LOGISTIC, formula, cases, response, pass);
            case POISSON -> new IterativeFitter(CanonicalFamily.POISSON, formula, cases, response, pass);
        };
    }

    @Override
    public void read(int rows) {
        response.read(rows, pass.weights().live());
        cases.read(rows, domains.cells(), domains.size(), pass.weights().full());
        response.count(rows, cases.domains());
        fitter.read(rows, domains.size());
    }

    @Override
    public RegressionFigures finish(Execution execution) {
        response.requireEvent();
        cases.reportTo(pass);
        int[] filled = pass.filled(domains, domain -> cases.rows(domain) > 0, "all of the model's variables");
        List<Label> preferred =
                factors().mapToObj(factor -> reference(factor, filled)).toList();
        Map<Integer, List<Label>> references = new HashMap<>();
        Map<Integer, Layout> layouts = new LinkedHashMap<>();
        for (int domain : filled) {
            List<Label> own = factors()
                    .mapToObj(factor -> reference(factor, domain, preferred.get(factor)))
                    .toList();
            references.put(domain, own);
            layouts.put(domain, layout(domain, own));
        }
        RegressionReport report = new RegressionReport(spec, formula, cases, choices, layouts.size() == 1);
        Map<Integer, DomainFit> fits = fitter.fit(
                layouts,
                (domain, matrix) -> select(domain, Objects.requireNonNull(layouts.get(domain)), matrix, report::name),
                execution);
        layouts.forEach((domain, layout) -> report.add(
                domain,
                domains.labels(domain),
                layout,
                Objects.requireNonNull(references.get(domain)),
                Objects.requireNonNull(fits.get(domain))));
        report.warnings().forEach(pass::warn);
        return report.figures(response.others());
    }

    private IntStream factors() {
        return IntStream.range(0, formula.factors().size());
    }

    private List<Label> levels(int factor, int domain) {
        return cases.levels(factor, domain).stream()
                .map(code -> cases.label(factor, code))
                .toList();
    }

    /** A factor's reference in the domains that have it. */
    private Label reference(int factor, int[] filled) {
        String name = formula.factors().get(factor);
        List<Label> levels = Arrays.stream(filled)
                .boxed()
                .flatMap(domain -> levels(factor, domain).stream())
                .distinct()
                .sorted()
                .toList();
        Label chosen = spec.references().getOrDefault(name, Label.MISSING);
        if (!chosen.isMissing() && !levels.contains(chosen)) {
            throw new InputException(
                    "The reference level " + chosen + " of '" + name + "' is in no complete row" + sometimes + ".",
                    "Choose one of its levels: " + Phrases.list(levels) + ".");
        }
        return choices.reference(factor, levels, chosen);
    }

    /** A factor's reference in one domain; missing if the imputations have no level in common there. */
    private Label reference(int factor, int domain, Label preferred) {
        List<Label> levels = levels(factor, domain);
        Label reference = choices.reference(domains.labels(domain), factor, levels, preferred);
        String subject = "The predictor '" + formula.factors().get(factor) + "'"
                + spec.scope().where(domains.labels(domain));
        if (levels.size() == 1) {
            pass.warn(subject + " has only one level" + sometimes + ", and so no coefficient.");
        } else if (!reference.equals(preferred) && !reference.isMissing()) {
            pass.warn(subject + " lacks the level " + preferred + sometimes + ", so its reference there is " + reference
                    + ".");
        }
        return reference;
    }

    private Layout layout(int domain, List<Label> references) {
        List<List<Integer>> coded = factors()
                .mapToObj(factor -> cases.levels(factor, domain).stream()
                        .filter(code -> !cases.label(factor, code).equals(references.get(factor)))
                        .toList())
                .toList();
        Layout.requireSize(formula.terms(), coded);
        return Layout.of(formula.terms(), coded);
    }

    /** Leaves out what is collinear in any imputation. An empty category changes no other coefficient's meaning. */
    private Layout select(int domain, Layout all, double[][] matrix, Function<Regressor, String> names) {
        List<Label> labels = domains.labels(domain);
        if (!spec.scope().imputations().isPresent()) {
            return choices.bases.independent(all, matrix, cases, domain, labels);
        }
        Layout allowed = all.only(regressor -> !choices.isExcluded(labels, names.apply(regressor)));
        Layout kept = choices.bases.independent(allowed, all.part(matrix, allowed.regressors()), cases, domain, labels);
        allowed.regressors().stream()
                .filter(regressor -> !all.isEmpty(all.position(regressor), matrix))
                .forEach(regressor -> choices.note(labels, names.apply(regressor), kept.position(regressor) >= 0));
        return kept;
    }
}
