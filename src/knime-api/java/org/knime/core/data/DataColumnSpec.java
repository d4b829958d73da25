package org.knime.core.data;

public final class DataColumnSpec {
    private DataColumnSpec() {}

    public native String getName();

    public native DataType getType();

    public native DataColumnDomain getDomain();

    public native DataColumnProperties getProperties();
}
