package org.halfsample.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.halfsample.analysis.Pass;
import org.halfsample.model.family.LevelModel;
import org.halfsample.model.terms.Cases;
import org.halfsample.model.terms.Choices;
import org.halfsample.model.terms.Formula;
import org.halfsample.model.terms.Frame;
import org.halfsample.model.terms.Layout;
import org.halfsample.replicate.kernel.Domains;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.halfsample.table.Setting;

/** After a scan, chooses the reference levels and lays out the model of each domain. */
final class Frames {
    private final RegressionSpec spec;
    private final Formula formula;
    private final Cases cases;
    private final Choices choices;
    private final Domains domains;
    private final Pass pass;
    private final String sometimes;
    // The columns that have a reference level: the factors, and a multinomial model's response.
    private final List<String> referenced;

    Frames(RegressionSpec spec, Formula formula, Cases cases, Choices choices, Domains domains, Pass pass) {
        this.spec = spec;
        this.formula = formula;
        this.cases = cases;
        this.choices = choices;
        this.domains = domains;
        this.pass = pass;
        this.sometimes = spec.scope().imputations().isPresent() ? " in one or more imputations" : "";
        this.referenced = Stream.concat(
                        formula.factors().stream(),
                        Stream.of(spec.response()).filter(name -> spec.family() == Family.MULTINOMIAL))
                .toList();
    }

    /** The frames of the domains that have a complete row. */
    List<Frame> all() {
        int[] filled = pass.filled(domains, domain -> cases.rows(domain) > 0, "all of the model's variables");
        if (spec.family().range == Family.Range.LEVELS) {
            checkOutcomes(levels(formula.factors().size(), filled));
        }
        List<Label> preferred = IntStream.range(0, referenced.size())
                .mapToObj(factor -> reference(factor, levels(factor, filled)))
                .toList();
        return Arrays.stream(filled)
                .mapToObj(domain -> frame(domain, preferred))
                .toList();
    }

    private Frame frame(int domain, List<Label> preferred) {
        List<Label> references = IntStream.range(0, referenced.size())
                .mapToObj(factor -> reference(factor, domain, preferred.get(factor)))
                .toList();
        List<Integer> outcomes = outcomes(domain, references);
        List<List<Integer>> coded = IntStream.range(0, formula.factors().size())
                .mapToObj(factor -> cases.levels(factor, domain).stream()
                        .filter(code -> !cases.label(factor, code).equals(references.get(factor)))
                        .toList())
                .toList();
        Layout.requireSize(
                formula.terms(), coded, spec.family() == Family.MULTINOMIAL ? Math.max(1, outcomes.size() - 1) : 1);
        Layout layout = Layout.of(formula.terms(), coded);
        if (!formula.intercept()) {
            layout = layout.withoutIntercept(coded.isEmpty() ? List.of() : cases.levels(0, domain));
        }
        return new Frame(formula, cases, choices, domain, domains.labels(domain), layout, references, outcomes);
    }

    private List<Label> levels(int factor, int... among) {
        return Arrays.stream(among)
                .boxed()
                .flatMap(domain -> cases.levels(factor, domain).stream())
                .map(code -> cases.label(factor, code))
                .distinct()
                .sorted()
                .toList();
    }

    private void checkOutcomes(List<Label> levels) {
        String subject = "The response '" + spec.response() + "'";
        if (levels.size() > LevelModel.MOST_LEVELS) {
            throw new InputException(
                    subject + " has " + levels.size() + " levels, and the limit is " + LevelModel.MOST_LEVELS + ".",
                    "Merge levels, or choose a model for numbers " + Setting.FAMILY.hint() + ".");
        }
        List<Label> unlisted =
                levels.stream().filter(level -> !spec.order().contains(level)).toList();
        if (!spec.order().isEmpty() && !unlisted.isEmpty()) {
            throw new InputException(
                    subject + " has levels that its order leaves out: " + Phrases.list(unlisted) + ".",
                    "Add them " + Setting.ORDER.hint() + ", or make them missing if they mean no answer.");
        }
        boolean text = levels.stream().anyMatch(level -> Double.isNaN(level.number()));
        if (spec.family() == Family.ORDINAL && spec.order().isEmpty() && text) {
            pass.warn(subject + " is text, so its levels are taken in alphabetical order: " + Phrases.list(levels)
                    + ". If that is not from the lowest to the highest, give the order " + Setting.ORDER.hint() + ".");
        }
    }

    /** The codes of the response's levels: in their order, or with the reference first. */
    private List<Integer> outcomes(int domain, List<Label> references) {
        if (spec.family().range != Family.Range.LEVELS) {
            return List.of();
        }
        int factor = formula.factors().size();
        ToIntFunction<Label> rank = spec.family() == Family.ORDINAL
                ? spec.order()::indexOf
                : level -> level.equals(references.get(factor)) ? 0 : 1;
        return cases.levels(factor, domain).stream()
                .sorted(Comparator.comparingInt(code -> rank.applyAsInt(cases.label(factor, code))))
                .toList();
    }

    /** A factor's reference in the domains that have it, given its levels in all. */
    private Label reference(int factor, List<Label> levels) {
        String name = referenced.get(factor);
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
        boolean predictor = factor < formula.factors().size();
        String subject = (predictor ? "The predictor '" : "The response '") + referenced.get(factor) + "'"
                + spec.scope().where(domains.labels(domain));
        if (levels.size() == 1) {
            if (predictor && (formula.intercept() || factor > 0)) {
                pass.warn(subject + " has only one level" + sometimes + ", and so no coefficient.");
            }
        } else if (!reference.equals(preferred) && !reference.isMissing()) {
            pass.warn(subject + " lacks the level " + preferred + sometimes + ", so its reference there is " + reference
                    + ".");
        }
        return reference;
    }
}
