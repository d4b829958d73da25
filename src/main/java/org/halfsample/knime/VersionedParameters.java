package org.halfsample.knime;

import java.util.Optional;
import org.halfsample.design.SurveyDesign;
import org.halfsample.table.Schema;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.persistence.Persistor;

/** Settings that are saved with their version, so that an older Halfsample never misreads a newer one's. */
public abstract class VersionedParameters implements NodeParameters {
    private static final String KEY = "settingsVersion";
    private static final int VERSION = 2;

    @Persistor(StoredVersion.class)
    int settingsVersion = VERSION;

    /** Starts at the current version. */
    protected VersionedParameters() {}

    /**
     * Refuses nothing but a newer version. KNIME also calls this when it loads a workflow, and would run a node whose
     * settings were refused there with its defaults. So impossible values are refused when the node is configured.
     */
    @Override
    public final void validate() throws InvalidSettingsException {
        if (settingsVersion > VERSION) {
            throw new InvalidSettingsException("These settings have version " + settingsVersion
                    + ", but this Halfsample reads only up to version " + VERSION + ". Update the extension.");
        }
    }

    /** The names under which the engine is to see the first input's columns, if they are not their own. */
    Optional<Renaming> renaming(PortObjectSpec[] inputs) {
        return Optional.empty();
    }

    /** Older settings are saved again with the present keys, and so with the present version. */
    static final class StoredVersion implements NodeParametersPersistor<Integer> {
        @Override
        public Integer load(NodeSettingsRO settings) throws InvalidSettingsException {
            return settings.getInt(KEY);
        }

        @Override
        public void save(Integer version, NodeSettingsWO settings) {
            settings.addInt(KEY, Math.max(version, VERSION));
        }

        @Override
        public String[][] getConfigPaths() {
            return new String[][] {{KEY}};
        }
    }

    /** An input design with what these settings choose for its variances. */
    SurveyDesign chosen(SurveyDesign design) {
        return design;
    }

    /** An output's columns with those that the same choices add. */
    Schema chosen(Schema output) {
        return output;
    }
}
