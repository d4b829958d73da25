package org.halfsample.replicate.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParallelTest {
    private static final int TASKS = 1000;

    /**
     * One thread fails while the other is inside a task, which it leaves only once the first has stopped working. Were
     * the failure not passed on, the second would then run all that are left.
     */
    @ParameterizedTest
    @CsvSource({"0,true", "0,false", "1,true", "1,false"})
    void anErrorInATaskOrInMakingAWorkerStopsTheOtherThread(int failing, boolean inTask) {
        Error error = new OutOfMemoryError("made up");
        CompletableFuture<Thread> failed = new CompletableFuture<>();
        CompletableFuture<Boolean> busy = new CompletableFuture<>();
        AtomicInteger done = new AtomicInteger();
        Runnable fail = () -> {
            busy.join();
            failed.complete(Thread.currentThread());
            throw error;
        };
        assertThatThrownBy(() -> Parallel.run(2, TASKS, thread -> {
                    if (thread == failing && !inTask) {
                        fail.run();
                    }
                    return task -> {
                        if (thread == failing) {
                            fail.run();
                        }
                        busy.complete(true);
                        awaitIdle(failed.join());
                        done.incrementAndGet();
                    };
                }))
                .isSameAs(error);
        assertThat(done).hasValue(1);
    }

    private static void awaitIdle(Thread thread) {
        while (Arrays.stream(thread.getStackTrace())
                .anyMatch(frame -> frame.getMethodName().equals("runTasks"))) {
            Thread.onSpinWait();
        }
    }

    @Test
    void theFirstTaskThatFailsDecidesWhatIsThrown() {
        assertThatThrownBy(() -> Parallel.run(4, TASKS, thread -> task -> {
                    if (task >= 500) {
                        throw task == 500 ? new AssertionError("first") : new StackOverflowError("later");
                    }
                }))
                .hasMessage("first");
    }
}
