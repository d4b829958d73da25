package org.halfsample.replicate.kernel;

import java.util.concurrent.CancellationException;
import org.halfsample.table.Execution;
import org.halfsample.table.Internal;

/** Lets every thread of a computation stop when it is cancelled, although only the first may ask its host. */
@Internal
public final class Checkpoint implements Runnable {
    private final Execution execution;
    private final Thread caller = Thread.currentThread();
    private volatile boolean cancelled;

    /** Must be made on the thread that started the computation. */
    public Checkpoint(Execution execution) {
        this.execution = execution;
    }

    @Override
    public void run() {
        if (Thread.currentThread().equals(caller) && execution.isCancelled()) {
            cancelled = true;
        }
        if (cancelled) {
            throw new CancellationException("Cancelled.");
        }
    }
}
