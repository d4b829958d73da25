package org.halfsample.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.halfsample.replicate.inference.Confidence;
import org.halfsample.replicate.inference.Estimate;
import org.halfsample.replicate.inference.Reach;
import org.halfsample.replicate.inference.ResultChecks;
import org.halfsample.replicate.inference.Variance;
import org.halfsample.replicate.inference.WaldTest;
import org.halfsample.table.Label;
import org.halfsample.table.Outcome;
import org.halfsample.table.Phrases;
import org.halfsample.table.Table;
import org.halfsample.table.expression.Node;
import org.jspecify.annotations.Nullable;

/** Estimates contrasts, tests them together, and makes the tables. */
final class ContrastReport {
    private final Known.Chosen known;
    private final Variance variance;
    private final Confidence confidence;
    private final Table.Builder contrasts = Table.builder(Contrasts.SCHEMA);
    private final Table.Builder tests = Table.builder(Contrasts.TEST_SCHEMA);
    private final List<String> doubtful = new ArrayList<>();

    ContrastReport(Known.Chosen known, Confidence confidence) {
        this.known = known;
        this.variance = known.variance();
        this.confidence = confidence;
    }

    Outcome<ContrastResults> of(List<Instance> instances, List<List<String>> joint) {
        Map<String, Map<String, Estimate>> byKeys = new LinkedHashMap<>();
        for (Instance instance : instances) {
            byKeys.computeIfAbsent(instance.within(), within -> new LinkedHashMap<>())
                    .put(instance.name(), add(instance));
        }
        for (List<String> names : joint) {
            byKeys.forEach((within, found) ->
                    test(names.stream().filter(found::containsKey).toList(), within, found));
        }
        return new Outcome<>(
                new ContrastResults(contrasts.build(), tests.build()),
                doubtful.isEmpty()
                        ? List.of()
                        : List.of("See the note beside "
                                + Phrases.list(doubtful.stream().distinct().toList()) + "."));
    }

    private Estimate add(Instance instance) {
        boolean complete = instance.expression().leaves().stream()
                .allMatch(leaf -> !(leaf instanceof Node.Reference reference)
                        || instance.rows().containsKey(reference.text()));
        List<Estimate> parts =
                instance.rows().values().stream().map(known.estimates()::get).toList();
        double df = parts.stream().mapToDouble(Estimate::df).min().orElseThrow();
        Estimate found = complete
                ? estimate(instance, parts.get(0).series().size(), df)
                : new Estimate(List.of(), Double.NaN, Double.NaN, df, 0);
        String note = complete ? note(found, parts) : "one of its estimates does not exist here";
        Estimate contrast = parts.stream().anyMatch(part -> Double.isNaN(part.se())) ? found.withoutError() : found;
        List<@Nullable Object> figures = new ArrayList<>(confidence.figures(contrast));
        figures.addAll(List.of(contrast.t(), contrast.pValue()));
        figures.add(note.isEmpty() ? null : note);
        contrasts.add(List.of(Label.of(instance.name()), Label.of(instance.within())), figures.toArray());
        if (!note.isEmpty()) {
            doubtful.add("'" + instance.name() + "'");
        }
        return contrast;
    }

    private Estimate estimate(Instance instance, int imputations, double df) {
        Estimate found = variance.estimate(IntStream.range(0, imputations)
                .mapToObj(m -> Formula.evaluate(
                                instance.expression().root(),
                                text -> Objects.requireNonNull(known.estimates()
                                                .get(instance.rows().get(text)))
                                        .series()
                                        .get(m),
                                variance.replicates())
                        .within(Reach.SEVERAL_PSUS))
                .toList());
        return new Estimate(found.series(), found.value(), found.se(), Math.min(df, found.df()), found.failed());
    }

    private String note(Estimate contrast, List<Estimate> parts) {
        if (Double.isNaN(contrast.value())) {
            return parts.stream().anyMatch(part -> Double.isNaN(part.value()))
                    ? "one of its estimates is missing"
                    : "the formula is undefined at these estimates";
        }
        if (parts.stream().anyMatch(part -> Double.isNaN(part.se()))) {
            return "no standard error: one of its estimates has none";
        }
        return contrast.se() == 0
                ? "it does not vary"
                : ResultChecks.note(contrast, ResultChecks.Zero.NATURAL, variance.replicates());
    }

    private void test(List<String> names, String within, Map<String, Estimate> found) {
        if (names.isEmpty()) {
            return;
        }
        WaldTest test = WaldTest.of(names.stream().map(found::get).toList(), variance);
        tests.add(
                String.join(", ", names),
                within.isEmpty() ? null : within,
                test.chiSquare(),
                test.f(),
                test.count(),
                test.denominatorDf(),
                test.pValue(),
                Double.isNaN(test.pValue())
                        ? "no test: a contrast has no standard error or follows from the others, or they"
                                + " outnumber the degrees of freedom"
                        : null);
    }
}
