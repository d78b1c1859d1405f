package adaptivemorphology.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import adaptivemorphology.core.internal.Job;
import java.awt.EventQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class LatestTaskTest {
    private final BlockingQueue<String> outcomes = new LinkedBlockingQueue<>();
    private final LatestTask task = new LatestTask(outcomes::add);

    @Test
    void newWorkStopsEndlessWorkAndRunsOffTheUiThread() throws Exception {
        CountDownLatch running = new CountDownLatch(1);
        Supplier<String> endless = () -> {
            running.countDown();
            while (true) Job.checkpoint();
        };
        task.start(endless, outcomes::add);
        running.await();
        task.start(EventQueue::isDispatchThread, onUi -> outcomes.add(onUi + " " + EventQueue.isDispatchThread()));
        assertEquals("false true", outcomes.take());
        task.close().get();
        assertNull(outcomes.poll());
    }

    @Test
    void aRefusalArrivesAsItsMessage() throws Exception {
        task.start(() -> Integer.parseInt("x"), number -> outcomes.add("no failure"));
        assertEquals("For input string: \"x\"", outcomes.take());
        task.close().get();
    }
}
