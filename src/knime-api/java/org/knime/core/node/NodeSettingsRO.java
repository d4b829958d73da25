package org.knime.core.node;

public interface NodeSettingsRO {

    NodeSettingsRO getNodeSettings(String key) throws InvalidSettingsException;

    String getString(String key) throws InvalidSettingsException;

    String[] getStringArray(String key) throws InvalidSettingsException;

    double getDouble(String key) throws InvalidSettingsException;

    int getInt(String key) throws InvalidSettingsException;

    boolean getBoolean(String key) throws InvalidSettingsException;

    boolean containsKey(String key);
}
