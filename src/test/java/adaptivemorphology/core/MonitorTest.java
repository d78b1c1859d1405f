package adaptivemorphology.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import adaptivemorphology.testing.Pixels;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import net.imglib2.parallel.Parallelization;
import org.junit.jupiter.api.Test;

class MonitorTest {
    private final GreyImage image = Pixels.random(new Random(1), 64, 200, 1).image();
    private final List<Double> reported = Collections.synchronizedList(new ArrayList<>());

    private void filter(double cancelAbove) {
        Monitor monitor = new Monitor() {
            @Override
            public boolean isCancelled() {
                return !reported.isEmpty() && reported.get(reported.size() - 1) > cancelAbove;
            }

            @Override
            public void progress(double fraction) {
                reported.add(fraction);
            }
        };
        MorphologicalFilter filter = new FixedElementFilter(Element.DISK, 4);
        Runnable work = () -> monitor.watch(() -> filter.apply(Operation.AASF, image));
        Parallelization.runWithNumThreads(3, work);
    }

    @Test
    void progressRisesInSmallStepsToTheEnd() {
        filter(2);
        for (int i = 1; i < reported.size(); i++)
            assertEquals(0.025, reported.get(i) - reported.get(i - 1), 0.025 + 1e-9);
        assertEquals(1, reported.get(reported.size() - 1), 1e-9);
    }

    @Test
    void cancellingStopsAllThreads() {
        assertThrows(CancellationException.class, () -> filter(0.3));
        assertTrue(Collections.max(reported) < 0.4);
    }

    @Test
    void anInterruptedCallerLeavesNoWorkerRunning() {
        for (boolean forkJoin : new boolean[] {true, false}) {
            Thread caller = Thread.currentThread();
            AtomicInteger running = new AtomicInteger();
            Runnable endless = () -> Workers.forEach(3, task -> {
                try {
                    if (running.incrementAndGet() == 2) caller.interrupt();
                    while (true) Job.checkpoint();
                } finally {
                    running.decrementAndGet();
                }
            });
            ExecutorService pool = forkJoin ? new ForkJoinPool(3) : Executors.newFixedThreadPool(3);
            assertThrows(CancellationException.class, () -> Parallelization.runWithExecutor(pool, endless));
            assertEquals(List.of(true, 0), List.of(Thread.interrupted(), running.get()));
            pool.shutdown();
        }
    }
}
