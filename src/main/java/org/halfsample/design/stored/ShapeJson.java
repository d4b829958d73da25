package org.halfsample.design.stored;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.design.Distance;
import org.halfsample.design.step.CalibrationShape;
import org.halfsample.design.step.Classes;
import org.halfsample.design.step.Households;
import org.halfsample.design.step.Link;
import org.halfsample.design.step.Margin;
import org.halfsample.design.step.PropensityShape;
import org.halfsample.table.Phrases;

/** The shape of a calibration or a response propensity in a design file. */
final class ShapeJson {
    private static final int MOST_CLASSES = 1 << 16;

    private ShapeJson() {}

    static void write(CalibrationShape shape, ObjectNode json) {
        Link link = shape.link();
        json.put("distance", Phrases.keyword(link.distance()))
                .put("lower", link.lower())
                .put("upper", link.upper());
        ClassesJson.writeMargins(shape.margins(), json);
        if (shape.size() < shape.controls().size()) {
            shape.controls().forEach(json.putArray("merged")::add);
        }
        Households households = shape.households();
        if (households != null) {
            ObjectNode own = json.putObject("households");
            ClassesJson.writeFlat(households.keys(), own);
            SparseJson.write(households.means(), own.putArray("means"));
        }
        if (shape.limited()) {
            json.put("limited", true);
        }
    }

    static CalibrationShape calibration(Field json) {
        List<Margin> margins = ClassesJson.readMargins(json);
        Link link = new Link(
                json.get("distance").choice(Distance.class),
                json.get("lower").number(),
                json.get("upper").number());
        json.require(
                (link.distance() != Distance.LOGIT && !link.isTruncated()) || (link.lower() < 1 && link.upper() > 1),
                "has impossible bounds");
        int levels =
                margins.stream().mapToInt(margin -> margin.classes().size()).sum();
        List<Integer> controls = json.has("merged")
                ? json.get("merged").items(levels).stream()
                        .map(control -> control.whole(0, levels - 1))
                        .toList()
                : IntStream.range(0, levels).boxed().toList();
        return new CalibrationShape(
                margins,
                link,
                controls,
                json.has("households") ? households(json.get("households"), Collections.max(controls) + 1) : null,
                json.has("limited") && json.get("limited").truth());
    }

    private static Households households(Field json, int controls) {
        Classes keys = ClassesJson.readFlat(json);
        return new Households(keys, SparseJson.read(json.get("means"), keys.size(), controls));
    }

    static void write(PropensityShape shape, ObjectNode json) {
        ClassesJson.write(shape.codes(), json);
        shape.roles().stream().map(Phrases::keyword).forEach(json.putArray("roles")::add);
        ClassesJson.writeMargins(shape.terms(), json);
        shape.centres().forEach(json.putArray("centres")::add);
        json.put("eligibility", shape.eligibility()).put("propensityClasses", shape.classes());
    }

    static PropensityShape propensity(Field json) {
        Classes codes = ClassesJson.read(json);
        List<Margin> terms = ClassesJson.readMargins(json);
        return new PropensityShape(
                codes,
                json.get("roles").items(codes.size()).stream()
                        .map(role -> role.choice(PropensityShape.Role.class))
                        .toList(),
                terms,
                Arrays.stream(json.get("centres").numbers(terms.size())).boxed().toList(),
                json.get("eligibility").truth(),
                json.get("propensityClasses").whole(0, MOST_CLASSES));
    }
}
