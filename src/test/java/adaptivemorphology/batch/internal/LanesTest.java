package adaptivemorphology.batch.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import adaptivemorphology.core.Monitor;
import adaptivemorphology.core.internal.threads.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class LanesTest {
    @Test
    void filesOverlapAndAreTakenInOrder() {
        CountDownLatch laterOnes = new CountDownLatch(3);
        List<String> taken = new ArrayList<>();
        IntFunction<String> work = file -> {
            if (file > 0) laterOnes.countDown();
            return file + " " + (file > 0 || assertDoesNotThrow(() -> laterOnes.await(1, TimeUnit.MINUTES)));
        };
        Lanes.run(2, new int[] {0, 1, 2, 3}, work, taken::add);
        assertEquals(List.of("0 true", "1 true", "2 true", "3 true"), taken);
    }

    @Test
    void aCancelledRunReturnsOnlyWhenAllWorkHasStopped() {
        AtomicInteger atWork = new AtomicInteger();
        IntFunction<String> endless = file -> {
            atWork.incrementAndGet();
            try {
                while (true) Job.checkpoint();
            } finally {
                atWork.decrementAndGet();
            }
        };
        Monitor escape = () -> atWork.get() == 2;
        assertThrows(
                CancellationException.class,
                () -> escape.watch(() -> {
                    Lanes.run(2, new int[] {0, 1, 2}, endless, result -> {});
                    return null;
                }));
        assertEquals(0, atWork.get());
    }
}
