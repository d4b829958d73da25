package org.halfsample.design.stored;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.halfsample.design.DegreesRule;
import org.halfsample.design.SurveyDesign;
import org.halfsample.design.VarianceChoices;
import org.halfsample.design.sample.SampleSize;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.design.sample.WeightRules;
import org.halfsample.design.scheme.Replicates;
import org.halfsample.design.step.Step;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;

/** A whole design as versioned JSON. */
@Internal
public final class DesignJson {
    private static final StoredFormat FORMAT = new StoredFormat("design", 2);

    private DesignJson() {}

    /** Writes a design in UTF-8, leaving the stream open. */
    public static void write(SurveyDesign design, OutputStream out) throws IOException {
        ObjectNode root = FORMAT.start();
        design.summary().lines().forEach(root.putArray("summary")::add);
        SampleSize size = design.size();
        root.put("weight", size.weight()).put("rows", size.rows()).put("weightTotal", size.total());
        if (!size.rules().equals(WeightRules.STRICT)) {
            root.putObject("weightRules")
                    .put("missingAsZero", size.rules().missingAsZero())
                    .put("negative", size.rules().negative());
        }
        SampleStructure structure = design.structure();
        if (structure != null) {
            StructureJson.write(structure, root.putObject("sample"));
        }
        Replicates replicates = design.source();
        if (replicates != null) {
            ReplicatesJson.write(replicates, root.putObject("replicates"));
        }
        writeChoices(design.choices(), root);
        ArrayNode steps = root.putArray("adjustments");
        design.steps().forEach(step -> StepJson.write(step, design.replicates(), steps.addObject()));
        StoredFormat.write(root, out);
    }

    /**
     * Reads a design, leaving the stream open. A damaged one, or one from a later release, is an {@link
     * InputException}.
     */
    public static SurveyDesign read(InputStream in) throws IOException {
        Field root = FORMAT.read(new BoundedInput(in));
        return read(root, root.get("version").whole(1, FORMAT.version()));
    }

    private static SurveyDesign read(Field root, int version) {
        SampleSize size = new SampleSize(
                root.get("weight").text(),
                root.get("rows").count(),
                root.get("weightTotal").number(),
                root.has("weightRules") ? rules(root.get("weightRules")) : WeightRules.STRICT);
        SampleStructure structure =
                root.has("sample") || !root.has("replicates") ? StructureJson.read(root.get("sample")) : null;
        Replicates replicates =
                root.has("replicates") ? ReplicatesJson.read(root.get("replicates"), structure, version) : null;
        int count = replicates == null ? 0 : replicates.rule().replicates();
        List<Step> steps = StepJson.readAll(root.get("adjustments"), count, structure == null ? 0 : structure.units());
        return readChoices(root, new SurveyDesign(size, structure, replicates, steps));
    }

    private static void writeChoices(VarianceChoices choices, ObjectNode root) {
        if (choices.rule() != DegreesRule.DESIGN) {
            root.put("degreesRule", Phrases.keyword(choices.rule()));
        }
        if (choices.degrees() != null) {
            root.put("degreesOfFreedom", choices.degrees());
        }
        if (choices.compared()) {
            root.put("linearisedErrors", true);
        }
    }

    private static SurveyDesign readChoices(Field root, SurveyDesign design) {
        SurveyDesign chosen = design;
        if (root.has("degreesRule")) {
            chosen = chosen.withDegreesRule(root.get("degreesRule").choice(DegreesRule.class));
        }
        if (root.has("degreesOfFreedom")) {
            chosen = chosen.withDegreesOfFreedom(root.get("degreesOfFreedom").number());
        }
        return chosen.withLinearisedErrors(
                root.has("linearisedErrors") && root.get("linearisedErrors").truth());
    }

    private static WeightRules rules(Field json) {
        return new WeightRules(
                json.get("missingAsZero").truth(), json.get("negative").truth());
    }
}
