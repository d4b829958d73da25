package org.halfsample.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.replicate.inference.Series;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;

/** Turns the fits of a regression into figures for the user's variables, and names what went wrong. */
final class RegressionReport {
    private static final int MOST_WARNINGS = 10;

    private final Regression spec;
    private final Formula formula;
    private final Cases cases;
    private final boolean single;
    private final RegressionFigures figures =
            new RegressionFigures(new ArrayList<>(), new ArrayList<>(), new LinkedHashMap<>());
    private final List<String> warnings = new ArrayList<>();

    /** A model that cannot be fitted is an error if it is the only one, and otherwise a warning. */
    RegressionReport(Regression spec, Formula formula, Cases cases, boolean single) {
        this.spec = spec;
        this.formula = formula;
        this.cases = cases;
        this.single = single;
    }

    void add(int domain, List<Label> labels, Layout all, DomainFit fit) {
        String where = spec.scope().where(labels);
        boolean usable = check(fit, where);
        List<Regressor> dropped = all.regressors().stream()
                .filter(regressor -> fit.layout.position(regressor) < 0)
                .toList();
        if (usable && !dropped.isEmpty()) {
            warnings.add("Left out as empty or collinear with earlier terms" + where + ": " + names(dropped) + ".");
        }
        double[] srs = usable ? unshift(domain, fit) : new double[0];
        int replicates = fit.coefficients.length - 1;
        for (Regressor regressor : all.regressors()) {
            int j = usable ? fit.layout.position(regressor) : -1;
            List<Label> key = Figure.key(labels, name(regressor));
            Series series =
                    j < 0 ? Series.undefined(replicates) : Series.of(0, replicates, r -> fit.coefficients[r][j]);
            figures.coefficients().add(new Figure(key, series, cases.rows(domain), j < 0 ? Double.NaN : srs[j]));
            if (j > 0) {
                figures.tests()
                        .computeIfAbsent(Figure.key(labels, "(Model)"), term -> new ArrayList<>())
                        .add(key);
                figures.tests()
                        .computeIfAbsent(Figure.key(labels, formula.name(regressor.term())), term -> new ArrayList<>())
                        .add(key);
            }
        }
        if (usable && spec.family() == Family.LINEAR) {
            addFit(labels, fit, cases.rows(domain));
        }
    }

    private boolean check(DomainFit fit, String where) {
        Regressor hole = fit.layout.hole();
        if (hole != null) {
            fail(
                    "The term " + name(hole) + " is collinear with earlier ones" + where
                            + ", but its interaction is not.",
                    "Remove the term with its interactions.");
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
        }
        return hole == null && fit.diverging.isEmpty();
    }

    private void fail(String problem, String remedy) {
        if (single) {
            throw new InputException(problem, remedy);
        }
        warnings.add(problem + " " + remedy);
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
    private double[] unshift(int domain, DomainFit fit) {
        Consumer<double[]> unshifter =
                fit.layout.unshifter(IntStream.range(0, formula.numerics().size())
                        .mapToDouble(v -> cases.shift(v, domain))
                        .toArray());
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

    private void addFit(List<Label> labels, DomainFit fit, long rows) {
        int replicates = fit.explained.length - 1;
        double inflation = (rows - 1.0) / (rows - fit.layout.size());
        BiConsumer<String, DoubleUnaryOperator> add = (name, function) -> figures.fit()
                .add(new Figure(
                        Figure.key(labels, name),
                        Series.of(0, replicates, r -> function.applyAsDouble(fit.explained[r])),
                        rows,
                        Double.NaN));
        add.accept("(R)", squared -> Math.sqrt(Math.max(0, squared)));
        add.accept("(R squared)", squared -> squared);
        add.accept("(Adjusted R squared)", squared -> 1 - (1 - squared) * inflation);
    }

    private String name(Regressor regressor) {
        return formula.name(
                regressor.term(),
                factor -> "=" + cases.label(factor, regressor.level(factor)).shown());
    }

    private String names(List<Regressor> regressors) {
        return Phrases.list(regressors.stream().map(this::name).toList());
    }

    RegressionFigures figures() {
        return figures;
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
