package org.halfsample.predict;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.halfsample.design.stored.Field;
import org.halfsample.model.ModelOutline;
import org.halfsample.model.terms.Term;
import org.halfsample.table.Label;

/** One group's fit in a model file. A number that is unknown is null. */
final class GroupJson {
    private GroupJson() {}

    static void write(GroupFit group, ObjectNode node) {
        put(group.labels(), node.putArray("labels"));
        ArrayNode levels = node.putArray("levels");
        group.levels().forEach(own -> put(own, levels.addArray()));
        put(group.outcomes(), node.putArray("outcomes"));
        group.omitted().forEach(node.putArray("omitted")::add);
        put(node, "df", group.df());
        node.put("size", group.coefficients().size());
        ArrayNode coefficients = node.putArray("coefficients");
        for (GroupFit.Coefficient coefficient : group.coefficients()) {
            ObjectNode own =
                    coefficients.addObject().put("name", coefficient.name()).put("equation", coefficient.equation());
            coefficient.term().numerics().forEach(own.putArray("numerics")::add);
            coefficient.term().factors().forEach(own.putArray("factors")::add);
            coefficient.levels().forEach(own.putArray("levels")::add);
            put(own, "estimate", coefficient.estimate());
            coefficient.root().forEach(own.putArray("root")::add);
        }
    }

    static void put(List<Label> labels, ArrayNode array) {
        labels.forEach(label -> array.add(label.text()));
    }

    private static void put(ObjectNode node, String name, double value) {
        if (Double.isFinite(value)) {
            node.put(name, value);
        } else {
            node.putNull(name);
        }
    }

    /** Reads a group of a model that has so many numeric columns. */
    static GroupFit read(Field field, ModelOutline outline, int numerics) {
        List<List<Label>> levels = field.get("levels").items(outline.factors().size()).stream()
                .map(GroupJson::distinct)
                .toList();
        List<Label> outcomes = distinct(field.get("outcomes"));
        field.get("outcomes")
                .require(
                        (outline.hasLevels() ? outcomes.size() > 1 : outcomes.isEmpty())
                                && outline.outcomes().containsAll(outcomes),
                        "does not fit the model");
        int equations = Equations.count(outline.family(), outcomes.size());
        List<Field> items = field.get("coefficients").items(field.get("size").whole(0, Integer.MAX_VALUE));
        List<GroupFit.Coefficient> coefficients = IntStream.range(0, items.size())
                .mapToObj(j -> coefficient(items.get(j), j, equations, numerics, levels))
                .toList();
        Set<List<Object>> different = coefficients.stream()
                .map(own -> List.<Object>of(own.equation(), own.term(), own.levels()))
                .collect(Collectors.toSet());
        field.get("coefficients").require(different.size() == items.size(), "has one twice");
        return new GroupFit(
                labels(field.get("labels").requireSize(outline.by().size())),
                levels,
                outcomes,
                field.get("omitted").texts(),
                numberOrUnknown(field, "df"),
                coefficients);
    }

    private static GroupFit.Coefficient coefficient(
            Field field, int position, int equations, int numerics, List<List<Label>> levels) {
        List<Integer> factors = positions(field.get("factors"), levels.size());
        List<Field> own = field.get("levels").items(factors.size());
        Field root = field.get("root");
        return new GroupFit.Coefficient(
                field.get("name").text(),
                field.get("equation").whole(0, equations - 1),
                new Term(positions(field.get("numerics"), numerics), factors),
                IntStream.range(0, factors.size())
                        .mapToObj(f ->
                                own.get(f).whole(0, levels.get(factors.get(f)).size() - 1))
                        .toList(),
                numberOrUnknown(field, "estimate"),
                Arrays.stream(root.numbers(root.node().isEmpty() ? 0 : position + 1))
                        .boxed()
                        .toList());
    }

    private static List<Integer> positions(Field field, int size) {
        return Arrays.stream(field.wholes(0, size - 1)).boxed().toList();
    }

    private static double numberOrUnknown(Field field, String name) {
        return field.present(name).has(name) ? field.get(name).number() : Double.NaN;
    }

    private static List<Label> labels(Field field) {
        return field.texts().stream().map(Label::of).toList();
    }

    static List<Label> distinct(Field field) {
        List<Label> labels = labels(field);
        field.require(Set.copyOf(labels).size() == labels.size(), "has a level twice");
        return labels;
    }
}
