package org.halfsample.design.stored;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import org.halfsample.design.Center;
import org.halfsample.design.Complements;
import org.halfsample.design.Method;
import org.halfsample.design.scheme.IndependentSamples;
import org.halfsample.design.scheme.Replicates;
import org.halfsample.design.scheme.SuppliedColumns;
import org.halfsample.design.scheme.VarianceRule;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;
import org.jspecify.annotations.Nullable;

/** Supplied replicates and their independent samples in a design file. */
final class SuppliedJson {
    private SuppliedJson() {}

    static void write(Replicates.OfColumns replicates, ObjectNode json) {
        SuppliedColumns supplied = replicates.supplied();
        json.put("title", replicates.title()).put("multipliers", supplied.multipliers());
        if (supplied.content() == SuppliedColumns.Content.FLAGS) {
            json.put("flags", true);
        }
        supplied.names().forEach(json.putArray("columns")::add);
        if (!supplied.counts().isEmpty()) {
            supplied.counts().forEach(json.putArray("counts")::add);
        }
        replicates.rule().coefficients().forEach(json.putArray("coefficients")::add);
        if (!replicates.samples().samples().isEmpty()) {
            write(replicates.samples(), json.putObject("independent"));
        }
    }

    private static void write(IndependentSamples samples, ObjectNode json) {
        samples.columns().forEach(json.putArray("columns")::add);
        ArrayNode entries = json.putArray("samples");
        for (IndependentSamples.Sample sample : samples.samples()) {
            ObjectNode entry = entries.addObject();
            sample.key().stream().map(Label::text).forEachOrdered(entry.putArray("key")::add);
            Method method = sample.method();
            entry.put("method", method == null ? null : Phrases.keyword(method)).put("df", sample.degreesOfFreedom());
        }
    }

    static Replicates read(Field json, Center center, double df) {
        SuppliedColumns supplied = columns(json);
        IndependentSamples samples =
                json.has("independent") ? samples(json.get("independent")) : IndependentSamples.NONE;
        List<Double> coefficients = Arrays.stream(
                        json.get("coefficients").numbers(supplied.names().size() * samples.blocks()))
                .boxed()
                .toList();
        return new Replicates.OfColumns(
                supplied,
                samples,
                method(json),
                json.get("title").text(),
                new VarianceRule(coefficients, center, Complements.NONE, df));
    }

    private static SuppliedColumns columns(Field json) {
        List<String> names = json.get("columns").texts();
        SuppliedColumns.Content content =
                json.get("multipliers").truth() ? SuppliedColumns.Content.MULTIPLIERS : SuppliedColumns.Content.WEIGHTS;
        return new SuppliedColumns(
                names,
                json.has("flags") && json.get("flags").truth() ? SuppliedColumns.Content.FLAGS : content,
                json.has("counts")
                        ? json.get("counts").items(names.size()).stream()
                                .map(Field::text)
                                .toList()
                        : List.of());
    }

    private static IndependentSamples samples(Field json) {
        List<String> columns = json.get("columns").texts();
        List<IndependentSamples.Sample> samples = json.get("samples").items().stream()
                .map(entry -> new IndependentSamples.Sample(
                        entry.get("key").items(columns.size()).stream()
                                .map(part -> Label.of(part.text()))
                                .toList(),
                        method(entry),
                        entry.get("df")
                                .require(entry.get("df").number() >= 1, "is below 1")
                                .number()))
                .toList();
        long distinct =
                samples.stream().map(IndependentSamples.Sample::key).distinct().count();
        json.require(!columns.isEmpty() && distinct > 0 && distinct == samples.size(), "does not tell samples apart");
        return new IndependentSamples(columns, samples);
    }

    private static @Nullable Method method(Field json) {
        return json.has("method") ? json.get("method").choice(Method.class) : null;
    }
}
