package org.halfsample.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A regression's terms, for data with known columns. An interaction brings the terms within it, so that factors can
 * always be coded against a reference level and numbers can be shifted without changing the model.
 *
 * @param variables the predictors, in the order given
 * @param numerics those that are numbers; the response follows them in a scan's cases
 * @param factors those that are categorical
 * @param terms the intercept, and then the terms by their order of interaction
 */
record Formula(List<String> variables, List<String> numerics, List<String> factors, List<Term> terms) {
    static Formula of(List<List<String>> crossings, Predicate<String> categorical) {
        List<String> variables =
                crossings.stream().flatMap(List::stream).distinct().toList();
        List<String> numerics = variables.stream().filter(categorical.negate()).toList();
        List<String> factors = variables.stream().filter(categorical).toList();
        Set<Term> terms = new LinkedHashSet<>(List.of(Term.INTERCEPT));
        for (List<String> crossing : crossings) {
            List<Term> within = new ArrayList<>(List.of(Term.INTERCEPT));
            for (String name : crossing) {
                Term own = factors.contains(name)
                        ? Term.factor(factors.indexOf(name))
                        : Term.numeric(numerics.indexOf(name));
                within.addAll(within.stream().map(own::times).toList());
            }
            terms.addAll(within);
        }
        return new Formula(
                variables,
                numerics,
                factors,
                terms.stream().sorted(Comparator.comparingInt(Term::order)).toList());
    }

    /** The position of the response among the cases' numeric variables. */
    int response() {
        return numerics.size();
    }

    /** The same with the response as a last numeric variable and term, which has no name. */
    Formula withResponse() {
        return new Formula(and(variables, ""), and(numerics, ""), factors, and(terms, Term.numeric(response())));
    }

    private static <T> List<T> and(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    /** "age:region". */
    String name(Term term) {
        return name(term, factor -> "");
    }

    /** "age:region=2", given what follows each factor's name. */
    String name(Term term, IntFunction<String> suffix) {
        String name = Stream.concat(
                        term.numerics().stream().map(numerics::get),
                        term.factors().stream().map(factors::get))
                .sorted(Comparator.comparingInt(variables::indexOf))
                .map(variable ->
                        factors.contains(variable) ? variable + suffix.apply(factors.indexOf(variable)) : variable)
                .collect(Collectors.joining(":"));
        return name.isEmpty() ? "(Intercept)" : name;
    }
}
