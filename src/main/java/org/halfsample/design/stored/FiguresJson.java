package org.halfsample.design.stored;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.halfsample.design.step.StepFigures;

/** An adjustment's figures in a design file. */
final class FiguresJson {
    private FiguresJson() {}

    static void write(StepFigures figures, ObjectNode json) {
        json.put("totalBefore", figures.totalBefore())
                .put("totalAfter", figures.totalAfter())
                .put("leastFactor", figures.leastFactor())
                .put("mostFactor", figures.mostFactor())
                .put("kishBefore", figures.kishBefore())
                .put("kishAfter", figures.kishAfter());
    }

    static StepFigures read(Field json) {
        return new StepFigures(
                json.get("totalBefore").number(),
                json.get("totalAfter").number(),
                json.get("leastFactor").number(),
                json.get("mostFactor").number(),
                json.get("kishBefore").number(),
                json.get("kishAfter").number());
    }
}
