package adaptivemorphology.core.internal.threads;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import net.imglib2.parallel.Parallelization;
import net.imglib2.parallel.TaskExecutors;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void anErrorOnAnyThreadEndsTheLoopAndReachesTheCaller() {
        Error error = new OutOfMemoryError();
        for (int failing = 0; failing < 40; failing += 13) {
            int task = failing;
            assertEquals(
                    error,
                    assertThrows(
                            Error.class,
                            () -> Parallelization.runWithNumThreads(
                                    4,
                                    () -> Workers.forEach(40, i -> {
                                        if (i == task) throw error;
                                    }))));
        }
    }

    @Test
    void aPoolThatNeverRunsItsTasksDoesNotHangTheLoop() {
        ExecutorService dead =
                new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> null);
        AtomicInteger done = new AtomicInteger();
        assertTimeoutPreemptively(
                Duration.ofMinutes(1),
                () -> Parallelization.runWithExecutor(
                        TaskExecutors.forExecutorServiceAndNumThreads(dead, 4),
                        () -> Workers.forEach(40, i -> done.incrementAndGet())));
        assertEquals(40, done.get());
    }
}
