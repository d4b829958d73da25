package org.halfsample.knime;

import java.io.EOFException;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.halfsample.design.DesignFile;
import org.halfsample.design.SurveyDesign;
import org.halfsample.table.InputException;
import org.halfsample.table.Phrases;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;

/** The survey design on a port. It is saved with the workflow as the engine's design file. */
public final class DesignPort implements PortObject {
    /** The port type. */
    public static final PortType TYPE = PortTypeRegistry.getInstance().getPortType(DesignPort.class, false);

    /** The type of an input that may stay unconnected. */
    public static final PortType TYPE_OPTIONAL = PortTypeRegistry.getInstance().getPortType(DesignPort.class, true);

    private final SurveyDesign design;
    private final DesignSpec spec;

    DesignPort(SurveyDesign design) {
        this.design = design;
        this.spec = new DesignSpec(design.outline());
    }

    SurveyDesign design() {
        return design;
    }

    @Override
    public PortObjectSpec getSpec() {
        return spec;
    }

    @Override
    public String getSummary() {
        return "Survey design with " + Phrases.count(design.replicates(), "replicate", "replicates") + " and "
                + Phrases.number(design.degreesOfFreedom()) + " degrees of freedom";
    }

    @Override
    public JComponent[] getViews() {
        return classicViews("Survey design", design.summary());
    }

    /** For the classic interface. It is a text area because that takes nothing in a user's column names for markup. */
    static JComponent[] classicViews(String name, String summary) {
        JTextArea text = new JTextArea(summary, 16, 80);
        text.setEditable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        JScrollPane view = new JScrollPane(text);
        view.setName(name);
        return new JComponent[] {view};
    }

    /** Named in plugin.xml. */
    public static final class Serializer extends PortObjectSerializer<DesignPort> {
        private static final String ENTRY = "design.json";

        // KNIME makes a serializer when it lists the port types, just before it collects their views once and for all.
        static {
            try {
                SummaryView.register(DesignPort.class, "Design", port -> port.design.summary());
            } catch (LinkageError e) {
                // A later KNIME may change its internal classes. The port must still work, with its classic view.
                System.getLogger(DesignPort.class.getName())
                        .log(System.Logger.Level.WARNING, "The design has no modern view.", e);
            }
        }

        @Override
        public void savePortObject(DesignPort port, PortObjectZipOutputStream out, ExecutionMonitor monitor)
                throws IOException {
            out.putNextEntry(new ZipEntry(ENTRY));
            DesignFile.write(port.design, out);
            out.closeEntry();
        }

        @Override
        public DesignPort loadPortObject(PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor monitor)
                throws IOException {
            try {
                in.getNextEntry();
                return new DesignPort(DesignFile.read(in));
            } catch (InputException e) {
                throw new IOException(e.getMessage(), e);
            } catch (EOFException | ZipException e) {
                throw DesignSpec.damaged(e);
            }
        }
    }
}
