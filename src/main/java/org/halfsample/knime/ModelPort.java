package org.halfsample.knime;

import java.io.IOException;
import java.util.zip.ZipEntry;
import javax.swing.JComponent;
import org.halfsample.predict.ModelFile;
import org.halfsample.predict.SurveyModel;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;

/** A fitted model on a port. It is saved with the workflow as the engine's model file. */
public final class ModelPort implements PortObject {
    /** The port type. */
    public static final PortType TYPE = PortTypeRegistry.getInstance().getPortType(ModelPort.class, false);

    private final SurveyModel model;
    private final ModelSpec spec;

    ModelPort(SurveyModel model) {
        this.model = model;
        this.spec = new ModelSpec(model.outline());
    }

    SurveyModel model() {
        return model;
    }

    @Override
    public PortObjectSpec getSpec() {
        return spec;
    }

    @Override
    public String getSummary() {
        return "Survey model: " + model.outline().familyInWords() + " regression";
    }

    @Override
    public JComponent[] getViews() {
        return DesignPort.classicViews("Survey model", model.summary());
    }

    /** Named in plugin.xml. */
    public static final class Serializer extends PortObjectSerializer<ModelPort> {
        private static final String ENTRY = "model.json";

        // This is in time for the same reason as the design's.
        static {
            try {
                SummaryView.register(ModelPort.class, "Model", port -> port.model.summary());
            } catch (LinkageError e) {
                System.getLogger(ModelPort.class.getName())
                        .log(System.Logger.Level.WARNING, "The model has no modern view.", e);
            }
        }

        @Override
        public void savePortObject(ModelPort port, PortObjectZipOutputStream out, ExecutionMonitor monitor)
                throws IOException {
            out.putNextEntry(new ZipEntry(ENTRY));
            ModelFile.write(port.model, out);
            out.closeEntry();
        }

        @Override
        public ModelPort loadPortObject(PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor monitor)
                throws IOException {
            return ModelSpec.load(() -> {
                in.getNextEntry();
                return new ModelPort(ModelFile.read(in));
            });
        }
    }
}
