package org.halfsample.replicate.kernel;

import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.halfsample.table.Internal;

/** Spreads independent tasks over threads. Each task writes its own results, so the threads' number cannot show. */
@Internal
public final class Parallel {
    private static final long SPIN_NANOS = 200_000;

    private final int count;
    private final IntFunction<IntConsumer> worker;
    private final AtomicInteger next = new AtomicInteger();
    private final NavigableMap<Integer, Throwable> failures = new ConcurrentSkipListMap<>();
    private final List<ForkJoinTask<?>> others = new ArrayList<>();

    private Parallel(int count, IntFunction<IntConsumer> worker) {
        this.count = count;
        this.worker = worker;
    }

    /**
     * Runs the tasks 0 to count - 1, and fails as the first of them that fails would on one thread. After any failure,
     * an error included, no task is begun, and those under way have ended before it is thrown.
     *
     * @param worker gives, for a thread's number from 0, what runs its tasks; thread 0 is the caller
     */
    public static void run(int threads, int count, IntFunction<IntConsumer> worker) {
        start(threads, count, worker).finish();
    }

    /** Sets the other threads to work on the tasks, and leaves the caller free until it calls {@link #finish}. */
    static Parallel start(int threads, int count, IntFunction<IntConsumer> worker) {
        Parallel work = new Parallel(count, worker);
        IntStream.range(1, Math.min(threads, count))
                .forEach(thread -> work.others.add(ForkJoinPool.commonPool().submit(() -> work.runTasks(thread))));
        return work;
    }

    /** Runs the tasks that are left, and waits for those that other threads have begun. */
    void finish() {
        runTasks(0);
        // Most tasks end sooner than a sleeping thread would wake.
        long start = System.nanoTime();
        for (ForkJoinTask<?> other : others) {
            if (other.tryUnfork()) {
                // No thread has woken up for it, and nothing is left for one to do.
                continue;
            }
            while (!other.isDone() && System.nanoTime() - start < SPIN_NANOS) {
                Thread.onSpinWait();
            }
            other.join();
        }
        if (!failures.isEmpty()) {
            Throwable first = failures.firstEntry().getValue();
            if (first instanceof Error error) {
                throw error;
            }
            throw first instanceof RuntimeException unchecked ? unchecked : new UndeclaredThrowableException(first);
        }
    }

    private void runTasks(int thread) {
        if (next.get() >= count) {
            return;
        }
        // A worker that cannot even be made fails before every task.
        int task = -1;
        try {
            IntConsumer work = worker.apply(thread);
            for (task = next.getAndIncrement(); task < count; task = next.getAndIncrement()) {
                work.accept(task);
            }
        } catch (Throwable failure) {
            // First, since recording it takes memory, which may be what has run out.
            next.set(count);
            failures.put(task, failure);
        }
    }
}
