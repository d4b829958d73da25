package org.knime.core.util;

public final class ThreadUtils {
    private ThreadUtils() {}

    public static native Thread threadWithContext(Runnable task, String name);
}
