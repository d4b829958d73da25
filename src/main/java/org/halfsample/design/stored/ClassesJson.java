package org.halfsample.design.stored;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.design.step.Classes;
import org.halfsample.design.step.Margin;
import org.halfsample.table.Label;

/** Classes and margins in a design file. */
final class ClassesJson {
    private ClassesJson() {}

    static void write(Classes classes, ObjectNode json) {
        classes.columns().forEach(json.putArray("columns")::add);
        ArrayNode all = json.putArray("classes");
        for (List<Label> labels : classes.labels()) {
            labels.stream().map(Label::text).forEach(all.addArray()::add);
        }
    }

    static Classes read(Field json) {
        List<String> columns = json.get("columns").texts();
        List<List<Label>> labels = json.get("classes").items().stream()
                .map(entry -> entry.items(columns.size()).stream()
                        .map(label -> Label.of(label.text()))
                        .toList())
                .toList();
        return checked(json.get("classes"), columns, labels);
    }

    /** The same for very many classes, with all their labels in one list. */
    static void writeFlat(Classes classes, ObjectNode json) {
        classes.columns().forEach(json.putArray("columns")::add);
        classes.labels().stream().flatMap(List::stream).map(Label::text).forEach(json.putArray("labels")::add);
    }

    static Classes readFlat(Field json) {
        List<String> columns = json.get("columns").texts();
        List<Label> all = json.get("labels").texts().stream().map(Label::of).toList();
        int width = columns.size();
        json.require(width > 0 && all.size() % width == 0, "has labels that do not fit its columns");
        return checked(
                json.get("labels"),
                columns,
                IntStream.range(0, all.size() / width)
                        .mapToObj(c -> all.subList(c * width, (c + 1) * width))
                        .toList());
    }

    private static Classes checked(Field json, List<String> columns, List<List<Label>> labels) {
        json.require(!labels.isEmpty() && new HashSet<>(labels).size() == labels.size(), "is empty or repeats a class");
        return new Classes(columns, labels);
    }

    static void writeMargins(List<Margin> margins, ObjectNode json) {
        ArrayNode all = json.putArray("margins");
        margins.forEach(margin -> write(margin.classes(), all.addObject().put("of", margin.of())));
    }

    static List<Margin> readMargins(Field json) {
        List<Margin> margins = json.get("margins").items().stream()
                .map(margin -> new Margin(read(margin), margin.textOrNull("of")))
                .toList();
        json.require(!margins.isEmpty(), "has no margins");
        return margins;
    }
}
