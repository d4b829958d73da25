package org.knime.core.data;

import java.util.Map;

public final class DataColumnProperties {
    public DataColumnProperties(Map<String, String> properties) {}

    public native boolean containsProperty(String key);

    public native String getProperty(String key);
}
