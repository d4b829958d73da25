package org.knime.core.node;

public interface NodeSettingsWO {

    void addString(String key, String value);

    void addStringArray(String key, String... values);

    void addDouble(String key, double value);

    void addInt(String key, int value);
}
