package org.halfsample.predict;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.design.stored.Field;
import org.halfsample.design.stored.StoredFormat;
import org.halfsample.model.Family;
import org.halfsample.model.ModelOutline;
import org.halfsample.model.terms.Curve;
import org.halfsample.model.terms.Numeric;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;
import org.halfsample.table.Phrases;

/**
 * Stores a model as versioned JSON, the same on the command line and in a KNIME port. Reading gives a model with the
 * same predictions to the last bit.
 */
public final class ModelFile {
    private static final StoredFormat FORMAT = new StoredFormat("model", 1);
    private static final int MOST_COLUMNS = 100;

    private ModelFile() {}

    /**
     * Writes a model in UTF-8.
     *
     * @param model the model to store
     * @param out where it goes; the stream is flushed and left open
     * @throws IOException if the stream fails
     */
    public static void write(SurveyModel model, OutputStream out) throws IOException {
        ObjectNode root = FORMAT.start();
        model.summary().lines().forEach(root.putArray("summary")::add);
        put(model.outline(), root);
        ArrayNode curves = root.putArray("curves");
        for (Numeric numeric : model.numerics()) {
            if (numeric.column() == 0) {
                ObjectNode curve = curves.addObject()
                        .put("columns", numeric.curve().columns())
                        .put("spline", numeric.curve().spline());
                if (numeric.curve().spline()) {
                    numeric.curve().knots().forEach(curve.putArray("knots")::add);
                }
            }
        }
        ArrayNode groups = root.putArray("groups");
        model.groups().forEach(group -> GroupJson.write(group, groups.addObject()));
        StoredFormat.write(root, out);
    }

    /**
     * Reads a model that this release or an earlier one wrote.
     *
     * @param in the JSON; the stream is left open
     * @return the model
     * @throws IOException if the stream fails
     * @throws InputException if the text is no model, is damaged, or comes from a later release
     */
    public static SurveyModel read(InputStream in) throws IOException {
        Field root = FORMAT.read(in);
        ModelOutline outline = outline(root);
        List<Field> curves = root.get("curves").items(outline.numerics().size());
        List<Numeric> numerics = new ArrayList<>();
        for (int v = 0; v < curves.size(); v++) {
            String name = outline.numerics().get(v);
            Curve curve = curve(curves.get(v));
            IntStream.range(0, curve.columns()).forEach(column -> numerics.add(new Numeric(name, curve, column)));
        }
        List<GroupFit> groups = root.get("groups").items().stream()
                .map(group -> GroupJson.read(group, outline, numerics.size()))
                .toList();
        root.get("groups")
                .require(!groups.isEmpty(), "is empty")
                .require(groups.stream().map(GroupFit::labels).distinct().count() == groups.size(), "has one twice");
        return new SurveyModel(outline, numerics, groups);
    }

    /** Writes only what is known before the fit. */
    @Internal
    public static void writeOutline(ModelOutline outline, OutputStream out) throws IOException {
        ObjectNode root = FORMAT.start();
        put(outline, root);
        StoredFormat.write(root, out);
    }

    /** Reads that. */
    @Internal
    public static ModelOutline readOutline(InputStream in) throws IOException {
        return outline(FORMAT.read(in));
    }

    private static void put(ModelOutline outline, ObjectNode root) {
        root.put("family", Phrases.keyword(outline.family()))
                .put("response", outline.response())
                .put("event", outline.event().text())
                .put("trials", outline.trials())
                .put("exposure", outline.exposure())
                .put("offset", outline.offset());
        outline.by().forEach(root.putArray("by")::add);
        outline.numerics().forEach(root.putArray("numerics")::add);
        outline.factors().forEach(root.putArray("factors")::add);
        outline.plausible().forEach(root.putArray("plausible")::add);
        GroupJson.put(outline.outcomes(), root.putArray("outcomes"));
    }

    private static ModelOutline outline(Field root) {
        return new ModelOutline(
                root.get("family").choice(Family.class),
                root.get("response").text(),
                Label.of(root.get("event").text()),
                root.present("trials").textOrNull("trials"),
                root.present("exposure").textOrNull("exposure"),
                root.present("offset").textOrNull("offset"),
                root.get("by").texts(),
                root.get("numerics").texts(),
                root.get("factors").texts(),
                root.get("plausible").texts(),
                GroupJson.distinct(root.get("outcomes")));
    }

    private static Curve curve(Field field) {
        int columns = field.get("columns").whole(1, MOST_COLUMNS);
        if (!field.get("spline").truth()) {
            return new Curve(columns, false, List.of());
        }
        List<Double> knots = field.get("knots").items(columns + 1).stream()
                .map(Field::number)
                .toList();
        field.get("knots")
                .require(IntStream.range(0, columns).allMatch(k -> knots.get(k) < knots.get(k + 1)), "does not ascend");
        return new Curve(columns, true, knots);
    }
}
