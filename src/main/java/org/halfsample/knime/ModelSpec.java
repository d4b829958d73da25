package org.halfsample.knime;

import java.io.EOFException;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import javax.swing.JComponent;
import org.halfsample.model.ModelOutline;
import org.halfsample.predict.ModelFile;
import org.halfsample.table.InputException;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;

/**
 * What is known of a model before its learner has run.
 *
 * @param outline the engine's outline of it
 */
public record ModelSpec(ModelOutline outline) implements PortObjectSpec {
    @Override
    public JComponent[] getViews() {
        return new JComponent[0];
    }

    /** Reads a stored model or its outline, and turns what is wrong with it into KNIME's kind of failure. */
    static <T> T load(Loading<T> loading) throws IOException {
        try {
            return loading.load();
        } catch (InputException e) {
            throw new IOException(e.getMessage(), e);
        } catch (EOFException | ZipException e) {
            throw new IOException("The stored survey model is damaged. Execute the node again.", e);
        }
    }

    interface Loading<T> {
        T load() throws IOException;
    }

    /** Named in plugin.xml. */
    public static final class Serializer extends PortObjectSpecSerializer<ModelSpec> {
        private static final String ENTRY = "model-outline.json";

        @Override
        public void savePortObjectSpec(ModelSpec spec, PortObjectSpecZipOutputStream out) throws IOException {
            out.putNextEntry(new ZipEntry(ENTRY));
            ModelFile.writeOutline(spec.outline(), out);
            out.closeEntry();
        }

        @Override
        public ModelSpec loadPortObjectSpec(PortObjectSpecZipInputStream in) throws IOException {
            return load(() -> {
                in.getNextEntry();
                return new ModelSpec(ModelFile.readOutline(in));
            });
        }
    }
}
