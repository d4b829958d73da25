package org.halfsample.knime.dialog;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;

/**
 * The tab that a dialog opens on. Tabs keep a dialog with several long lists short. Every tab counts, whichever is
 * shown, so the choice is not stored.
 *
 * @param <T> the tabs
 */
public abstract class FirstTab<T> implements NodeParametersPersistor<T> {
    /** Called by KNIME, through a subclass. */
    protected FirstTab() {}

    /** Whether the column filter that is stored under this path can select anything. */
    protected static boolean selects(NodeSettingsRO settings, String... path) throws InvalidSettingsException {
        NodeSettingsRO filter = settings;
        for (String key : path) {
            if (!filter.containsKey(key)) {
                return false;
            }
            filter = filter.getNodeSettings(key);
        }
        NodeSettingsRO manual = filter.getNodeSettings("manualFilter");
        return !"MANUAL".equals(filter.getString("mode"))
                || manual.getBoolean("includeUnknownColumns")
                || manual.getStringArray("manuallySelected").length > 0;
    }

    @Override
    public final void save(T tab, NodeSettingsWO settings) {
        // Nothing is stored.
    }

    @Override
    public final String[][] getConfigPaths() {
        return new String[0][];
    }
}
