package adaptivemorphology.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import adaptivemorphology.core.internal.threads.Job;
import ij.IJ;
import ij.ImagePlus;
import java.awt.EventQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class LatestTaskTest {
    private final BlockingQueue<String> outcomes = new LinkedBlockingQueue<>();
    private final ImagePlus image = IJ.createImage("image", 4, 4, 1, 8);
    private final LatestTask task = new LatestTask(image, outcomes::add);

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
    void aFailureBecauseTheImageWasClosedIsNotReported() throws Exception {
        CountDownLatch failing = new CountDownLatch(1);
        image.flush();
        task.start(
                () -> {
                    failing.countDown();
                    return image.getProcessor().getLut();
                },
                lut -> outcomes.add("no failure"));
        failing.await();
        assertNull(outcomes.poll(300, TimeUnit.MILLISECONDS));
        task.close().get();
    }

    @Test
    void aRefusalArrivesAsItsMessage() throws Exception {
        task.start(() -> Integer.parseInt("x"), number -> outcomes.add("no failure"));
        assertEquals("For input string: \"x\"", outcomes.take());
        task.close().get();
    }
}
