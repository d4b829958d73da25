package org.halfsample.model.terms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.table.Internal;

/**
 * A regression's terms, for data with known columns. An interaction brings the terms within it, so that factors can
 * always be coded against a reference level and numbers can be shifted without changing the model.
 *
 * @param variables the predictors, in the order given
 * @param numerics those that are numbers, each with its curve's further columns; the response follows them in a scan's
 *     cases
 * @param factors those that are categorical
 * @param terms the intercept, and then the terms by their order of interaction
 * @param intercept whether the intercept is estimated; otherwise it keeps its place, and is held at 0
 */
@Internal
public record Formula(
        List<String> variables, List<Numeric> numerics, List<String> factors, List<Term> terms, boolean intercept) {
    public static Formula of(
            List<List<String>> crossings, Predicate<String> categorical, Map<String, Curve> curves, boolean intercept) {
        List<String> variables =
                crossings.stream().flatMap(List::stream).distinct().toList();
        List<Numeric> numerics = new ArrayList<>();
        for (String name : variables.stream().filter(categorical.negate()).toList()) {
            Curve curve = curves.getOrDefault(name, Curve.LINE);
            IntStream.range(0, curve.columns()).forEach(column -> numerics.add(new Numeric(name, curve, column)));
        }
        List<String> factors = variables.stream().filter(categorical).toList();
        Formula bare = new Formula(variables, List.copyOf(numerics), factors, List.of(), intercept);
        Set<Term> terms = new LinkedHashSet<>(List.of(Term.INTERCEPT));
        for (List<String> crossing : crossings) {
            List<Term> within = new ArrayList<>(List.of(Term.INTERCEPT));
            for (String name : crossing) {
                within.addAll(within.stream()
                        .flatMap(term -> bare.mainTerms(name).map(term::times))
                        .toList());
            }
            terms.addAll(within);
        }
        return new Formula(
                variables,
                bare.numerics,
                factors,
                terms.stream().sorted(Comparator.comparingInt(Term::order)).toList(),
                intercept);
    }

    private Stream<Term> mainTerms(String variable) {
        return factors.contains(variable)
                ? Stream.of(Term.factor(factors.indexOf(variable)))
                : columns(variable).stream().map(Term::numeric);
    }

    /** The positions of a numeric predictor's columns; none for another predictor. */
    public List<Integer> columns(String variable) {
        return IntStream.range(0, numerics.size())
                .filter(v -> numerics.get(v).variable().equals(variable))
                .boxed()
                .toList();
    }

    /** The numeric predictors that have a curve. */
    public List<String> curved() {
        return numerics.stream()
                .filter(numeric -> numeric.column() == 1)
                .map(Numeric::variable)
                .toList();
    }

    /** The term of the user's predictors to which one of a curve's columns belongs. */
    Term whole(Term term) {
        return new Term(
                term.numerics().stream().map(v -> v - numerics.get(v).column()).toList(), term.factors());
    }

    /** The position of the response among the cases' numeric variables. */
    public int response() {
        return numerics.size();
    }

    /** The terms with the response as a last one. */
    public List<Term> termsWithResponse() {
        return Stream.concat(terms.stream(), Stream.of(Term.numeric(response())))
                .toList();
    }

    /** "age:region". */
    public String name(Term term) {
        return name(term, factor -> "");
    }

    /** "age:region=2", given what follows each factor's name. */
    public String name(Term term, IntFunction<String> suffix) {
        Map<Integer, String> parts = new TreeMap<>();
        term.numerics().stream()
                .map(numerics::get)
                .forEach(numeric -> parts.put(variables.indexOf(numeric.variable()), numeric.name()));
        term.factors().forEach(f -> parts.put(variables.indexOf(factors.get(f)), factors.get(f) + suffix.apply(f)));
        return parts.isEmpty() ? "(Intercept)" : String.join(":", parts.values());
    }
}
