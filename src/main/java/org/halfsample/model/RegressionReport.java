package org.halfsample.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.replicate.inference.Series;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.jspecify.annotations.Nullable;

/** Turns the fits of a regression into figures for the user's variables, and names what went wrong. */
final class RegressionReport {
    private static final int MOST_WARNINGS = 10;

    private final Regression spec;
    private final Formula formula;
    private final Cases cases;
    private final boolean single;
    private final Choices choices;
    private final List<Figure> coefficients = new ArrayList<>();
    private final List<Figure> centred = new ArrayList<>();
    private final List<Figure> measures = new ArrayList<>();
    private final Map<List<Label>, RegressionFigures.Test> tests = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private @Nullable InputException failure;

    /** A model that cannot be fitted is an error if it is the only one, and otherwise a warning. */
    RegressionReport(Regression spec, Formula formula, Cases cases, Choices choices, boolean single) {
        this.choices = choices;
        this.spec = spec;
        this.formula = formula;
        this.cases = cases;
        this.single = single;
    }

    void add(int domain, List<Label> labels, Layout all, List<Label> references, DomainFit fit) {
        String where = spec.scope().where(labels);
        Basis basis = choices.bases.of(labels);
        boolean usable = check(fit, basis, references, where);
        List<Regressor> dropped = all.regressors().stream()
                .filter(regressor -> fit.layout.position(regressor) < 0)
                .toList();
        if (usable && !dropped.isEmpty()) {
            warnings.add("Left out as empty or collinear with earlier terms" + where + ": " + names(dropped) + ".");
        }
        double[] srs = usable ? restore(domain, labels, fit, basis) : new double[0];
        int replicates = fit.coefficients.length - 1;
        for (Regressor regressor : all.regressors()) {
            int j = usable ? fit.layout.position(regressor) : -1;
            Series series = j < 0
                    ? Series.undefined(replicates)
                    : Series.of(j == 0 ? fit.offset : 0, replicates, r -> fit.coefficients[r][j]);
            coefficients.add(new Figure(
                    key(labels, regressor),
                    series.within(cases.reach(domain)),
                    cases.rows(domain),
                    j < 0 ? Double.NaN : srs[j]));
        }
        if (usable) {
            Hypothesis.all(formula, all, fit.layout, factor -> choices.spellings.of(factor, references.get(factor)))
                    .forEach(test -> tests.put(
                            Figure.key(labels, test.name()),
                            new RegressionFigures.Test(
                                    test.words(),
                                    test.regressors().stream()
                                            .map(own -> key(labels, own))
                                            .toList(),
                                    test.overall(),
                                    !basis.isPlain())));
        }
        if (usable && spec.family() == Family.LINEAR) {
            addFit(labels, fit, domain);
        }
    }

    private boolean check(DomainFit fit, Basis basis, List<Label> references, String where) {
        Regressor hole = fit.layout.hole();
        Regressor twin = basis.hole(fit.layout);
        if (references.contains(Label.MISSING)) {
            fail(
                    "No level of '" + formula.factors().get(references.indexOf(Label.MISSING)) + "'" + where
                            + " is in every imputation.",
                    "Merge sparse categories, and code them alike in all imputations.");
        } else if (hole != null) {
            fail(
                    "The term " + name(hole) + " is collinear with earlier ones" + where
                            + ", but its interaction is not.",
                    "Remove the term with its interactions.");
        } else if (twin != null) {
            fail(
                    "The term " + name(twin) + " is collinear with earlier ones" + where
                            + ", and later ones nearly so.",
                    "Remove it, or centre the predictors.");
        } else if (fit.diverging.equals(List.of(Regressor.of(Term.INTERCEPT)))) {
            fail(
                    "The response '" + spec.response() + "' never varies" + where + ".",
                    "Check its coding, or use a larger group.");
        } else if (!fit.diverging.isEmpty()) {
            fail(
                    "The model does not converge" + where
                            + ", because of separation: the response is predicted perfectly by " + names(fit.diverging)
                            + ".",
                    "Merge sparse categories, or remove the predictor.");
        } else {
            warnOfReplicates(fit, where);
            return true;
        }
        return false;
    }

    private void fail(String problem, String remedy) {
        if (single) {
            failure = new InputException(problem, remedy);
        } else {
            warnings.add(problem + " " + remedy);
        }
    }

    private void warnOfReplicates(DomainFit fit, String where) {
        List<Integer> failed = IntStream.range(1, fit.coefficients.length)
                .filter(r -> Double.isNaN(fit.coefficients[r][0]))
                .boxed()
                .toList();
        if (!failed.isEmpty()) {
            warnings.add("The model" + where + " is singular or separated in replicate"
                    + (failed.size() > 1 ? "s " : " ") + Phrases.list(failed) + ".");
        }
    }

    /** Moves the fit to the user's variables, and gives each coefficient's variance under simple random sampling. */
    private double[] restore(int domain, List<Label> labels, DomainFit fit, Basis basis) {
        double[] shifts = IntStream.range(0, formula.numerics().size())
                .mapToDouble(v -> cases.shift(v, domain))
                .toArray();
        Consumer<double[]> restorer = basis.restorer(fit.layout);
        if (formula.terms().stream()
                .anyMatch(term -> term.order() > 1 && !term.numerics().isEmpty())) {
            addCentred(domain, labels, fit, restorer, shifts);
        }
        Consumer<double[]> unshifter = restorer.andThen(fit.layout.unshifter(shifts));
        Arrays.stream(fit.coefficients).forEach(unshifter);
        Arrays.stream(fit.srsCovariance).forEach(unshifter);
        return IntStream.range(0, fit.layout.size())
                .mapToDouble(j -> {
                    double[] column = Arrays.stream(fit.srsCovariance)
                            .mapToDouble(row -> row[j])
                            .toArray();
                    unshifter.accept(column);
                    return column[j];
                })
                .toArray();
    }

    /** Far from the data, a term and its interaction with a number are too alike to be tested together. */
    private void addCentred(
            int domain, List<Label> labels, DomainFit fit, Consumer<double[]> restorer, double[] shifts) {
        double[] origin = choices.origin(labels, shifts);
        double[][] moved = Arrays.stream(fit.coefficients).map(double[]::clone).toArray(double[][]::new);
        Arrays.stream(moved)
                .forEach(restorer.andThen(fit.layout.unshifter(IntStream.range(0, shifts.length)
                        .mapToDouble(v -> shifts[v] - origin[v])
                        .toArray())));
        IntStream.range(1, fit.layout.size())
                .forEach(j -> centred.add(new Figure(
                        key(labels, fit.layout.regressors().get(j)),
                        Series.of(0, moved.length - 1, r -> moved[r][j]).within(cases.reach(domain)),
                        0,
                        Double.NaN)));
    }

    private void addFit(List<Label> labels, DomainFit fit, int domain) {
        long rows = cases.rows(domain);
        int replicates = fit.explained.length - 1;
        double inflation = (rows - 1.0) / (rows - fit.layout.size());
        BiConsumer<String, DoubleUnaryOperator> add = (name, function) -> measures.add(new Figure(
                Figure.key(labels, name),
                Series.of(0, replicates, r -> function.applyAsDouble(fit.explained[r]))
                        .within(cases.reach(domain)),
                rows,
                Double.NaN));
        add.accept("(R)", squared -> Math.sqrt(Math.max(0, squared)));
        add.accept("(R squared)", squared -> squared);
        add.accept("(Adjusted R squared)", squared -> 1 - (1 - squared) * inflation);
    }

    private List<Label> key(List<Label> labels, Regressor regressor) {
        return Figure.key(labels, name(regressor));
    }

    /** "age:region=2". */
    String name(Regressor regressor) {
        return formula.name(
                regressor.term(),
                factor -> "=" + choices.spellings.of(factor, cases.label(factor, regressor.level(factor))));
    }

    private String names(List<Regressor> regressors) {
        return Phrases.list(regressors.stream().map(this::name).toList());
    }

    RegressionFigures figures(Map<Label, Long> others) {
        return new RegressionFigures(coefficients, centred, measures, tests, others, failure);
    }

    List<String> warnings() {
        return warnings.size() <= MOST_WARNINGS
                ? warnings
                : Stream.concat(
                                warnings.stream().limit(MOST_WARNINGS),
                                Stream.of("There are " + (warnings.size() - MOST_WARNINGS)
                                        + " more such warnings, for other groups."))
                        .toList();
    }
}
