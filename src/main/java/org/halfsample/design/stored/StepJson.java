package org.halfsample.design.stored;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.halfsample.design.step.CalibrationFactors;
import org.halfsample.design.step.CalibrationShape;
import org.halfsample.design.step.ClassFactors;
import org.halfsample.design.step.Classes;
import org.halfsample.design.step.Fingerprint;
import org.halfsample.design.step.PropensityFactors;
import org.halfsample.design.step.PropensityShape;
import org.halfsample.design.step.ResponseCounts;
import org.halfsample.design.step.SparseRows;
import org.halfsample.design.step.Step;
import org.halfsample.design.step.StepEquations;
import org.halfsample.design.step.StepFactors;
import org.halfsample.design.step.StepFigures;
import org.halfsample.design.step.TrimFactors;
import org.halfsample.table.Phrases;

/** An adjustment in a design file. */
final class StepJson {
    private StepJson() {}

    private enum Kind {
        FACTORS,
        CALIBRATION,
        PROPENSITY,
        TRIMMING
    }

    /** Writes a step of a design with this many replicates, which may be fewer than it was fitted in. */
    static void write(Step step, int replicates, ObjectNode json) {
        json.put("description", step.description())
                .put("everyReplicate", step.everyReplicate())
                .put("rowsBefore", step.rowsBefore())
                .put("rowsAfter", step.rowsAfter());
        if (step.factors() instanceof ClassFactors factors) {
            ClassesJson.write(factors.classes(), json);
            write(Kind.FACTORS, factors.sets(), replicates, json);
            if (step.parameters() > 0) {
                SparseJson.write(factors.gradients(), json.putArray("gradients"));
            }
        } else if (step.factors() instanceof TrimFactors trim) {
            ClassesJson.write(trim.classes(), json);
            write(Kind.TRIMMING, trim.sets(), replicates, json);
        } else if (step.factors() instanceof CalibrationFactors calibration) {
            ShapeJson.write(calibration.shape(), json);
            write(Kind.CALIBRATION, calibration.sets(), replicates, json);
        } else if (step.factors() instanceof PropensityFactors propensity) {
            ShapeJson.write(propensity.shape(), json);
            write(Kind.PROPENSITY, propensity.sets(), replicates, json);
        }
        ResponseCounts response = step.response();
        if (response != null) {
            ObjectNode own = json.putObject("response");
            response.rows().forEach(own.putArray("rows")::add);
            response.weights().forEach(own.putArray("weights")::add);
        }
        StepFigures figures = step.figures();
        if (figures != null) {
            FiguresJson.write(figures, json.putObject("figures"));
        }
        Fingerprint fingerprint = step.fingerprint();
        if (fingerprint != null) {
            FingerprintJson.write(fingerprint, json.putObject("fingerprint"));
        }
        StepEquations equations = step.equations();
        if (equations != null) {
            EquationsJson.write(equations, json.putObject("equations"));
        }
    }

    private static void write(Kind kind, double[][] sets, int replicates, ObjectNode json) {
        ArrayNode all = json.put("kind", Phrases.keyword(kind)).putArray("sets");
        for (double[] set : Arrays.copyOf(sets, Math.min(sets.length, replicates + 1))) {
            Arrays.stream(set).forEach(all.addArray()::add);
        }
    }

    /** Reads a design's adjustments, given its numbers of replicates and of variance units. */
    static List<Step> readAll(Field json, int replicates, int units) {
        List<Step> steps = new ArrayList<>();
        for (Field item : json.items()) {
            Step step = read(
                    item,
                    replicates,
                    units,
                    steps.stream().mapToInt(Step::parameters).sum());
            item.require(replicates > 0 || step.isLinearisable(), "needs replicates");
            steps.add(step);
        }
        return steps;
    }

    private static Step read(Field json, int replicates, int units, int earlier) {
        boolean every = json.get("everyReplicate").truth();
        List<Field> sets = json.get("sets").items(every ? replicates + 1 : 1);
        StepFactors factors = switch (json.get("kind").choice(Kind.class)) {
            case FACTORS -> classFactors(json, sets);
            case TRIMMING ->
                new TrimFactors(
                        ClassesJson.read(json),
                        numbers(sets, ClassesJson.read(json).size() + 2));
            case CALIBRATION -> calibration(json, sets);
            case PROPENSITY -> propensity(json, sets);
        };
        return new Step(
                json.get("description").text(),
                every,
                json.get("rowsBefore").count(),
                json.get("rowsAfter").count(),
                factors,
                json.has("fingerprint")
                        ? FingerprintJson.read(
                                json.get("fingerprint"), factors.totalled().size(), units)
                        : null,
                json.has("equations") ? equations(json, factors, units, earlier) : null,
                json.has("figures") ? FiguresJson.read(json.get("figures")) : null,
                json.has("response") ? response(json.get("response")) : null);
    }

    private static ClassFactors classFactors(Field json, List<Field> sets) {
        Classes classes = ClassesJson.read(json);
        return new ClassFactors(
                classes,
                numbers(sets, classes.size()),
                json.has("equations")
                        ? SparseJson.read(json.get("gradients"), classes.size(), 2 * classes.size())
                        : SparseRows.NONE);
    }

    private static StepEquations equations(Field json, StepFactors factors, int units, int earlier) {
        json.require(!factors.trims() && json.get("everyReplicate").truth(), "cannot have equations");
        return EquationsJson.read(json.get("equations"), units, earlier, factors.parameters());
    }

    private static CalibrationFactors calibration(Field json, List<Field> sets) {
        CalibrationShape shape = ShapeJson.calibration(json);
        return new CalibrationFactors(shape, numbers(sets, shape.size() + (shape.limited() ? 2 : 0)));
    }

    private static PropensityFactors propensity(Field json, List<Field> sets) {
        PropensityShape shape = ShapeJson.propensity(json);
        return new PropensityFactors(shape, numbers(sets, shape.size()));
    }

    private static ResponseCounts response(Field json) {
        return new ResponseCounts(
                json.get("rows").items(ResponseCounts.KINDS).stream()
                        .map(Field::count)
                        .toList(),
                Arrays.stream(json.get("weights").numbers(ResponseCounts.KINDS))
                        .boxed()
                        .toList());
    }

    private static double[][] numbers(List<Field> sets, int size) {
        return sets.stream().map(set -> set.numbers(size)).toArray(double[][]::new);
    }
}
