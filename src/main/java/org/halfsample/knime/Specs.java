package org.halfsample.knime;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.halfsample.design.DesignOutline;
import org.halfsample.model.ModelOutline;
import org.halfsample.table.DataSource;
import org.halfsample.table.Schema;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.image.ImagePortObjectSpec;

/** A node's ports at configure time. Outputs are put in the order of the ports. */
public final class Specs {
    private final PortObjectSpec[] inputs;
    private final VersionedParameters parameters;
    private final Optional<Renaming> renaming;
    private final List<@Nullable PortObjectSpec> outputs = new ArrayList<>();

    Specs(PortObjectSpec[] inputs, VersionedParameters parameters) {
        this.renaming = parameters.renaming(inputs);
        this.inputs = inputs;
        this.parameters = parameters;
    }

    /** The outputs that were put; null for an unknown one. */
    PortObjectSpec[] outputs() {
        return outputs.toArray(PortObjectSpec[]::new);
    }

    /** How many inputs there are, in a node whose user can add some. */
    public int inputCount() {
        return inputs.length;
    }

    /** Whether an optional input is connected. */
    public boolean has(int port) {
        return inputs[port] != null;
    }

    /** The names under which the engine sees the first input's columns, if they are not their own. */
    Optional<Renaming> renaming() {
        return renaming;
    }

    /** The rows of an input table as the engine is to see them. */
    DataSource renamed(int port, DataSource table) {
        return port == 0 && renaming.isPresent() ? renaming.get().applyTo(table) : table;
    }

    /** What is known of an input of any type. */
    public PortObjectSpec spec(int port) {
        return inputs[port];
    }

    /** The columns of an input table. */
    public InputColumns columns(int port) {
        return new InputColumns((DataTableSpec) inputs[port], port == 0 ? renaming : Optional.empty());
    }

    /** What is known of an input design. */
    public DesignOutline design(int port) {
        return ((DesignSpec) inputs[port]).outline();
    }

    /** What is known of an input model. */
    public ModelOutline model(int port) {
        return ((ModelSpec) inputs[port]).outline();
    }

    /** States the columns of the next output. */
    public void put(Schema schema) {
        outputs.add(Schemas.toSpec(parameters.chosen(schema)));
    }

    /** States that the next output is a PNG image. */
    public void putPng() {
        outputs.add(new ImagePortObjectSpec(PNGImageContent.TYPE));
    }

    /** States the columns of the next output, where some have types that only KNIME knows. */
    public void put(DataTableSpec spec) {
        outputs.add(spec);
    }

    /** States the design of the next output. */
    public void put(DesignOutline design) {
        outputs.add(new DesignSpec(design));
    }

    /** States the model of the next output. */
    public void put(ModelOutline model) {
        outputs.add(new ModelSpec(model));
    }

    /** States that the next output is an input table with further columns. */
    public void putAppended(int port, Schema appended) {
        outputs.add(new DataTableSpec((DataTableSpec) inputs[port], Schemas.toSpec(appended)));
    }

    /** Leaves the next output's columns open until the nodes before this one have run. */
    public void putUnknown() {
        outputs.add(null);
    }
}
