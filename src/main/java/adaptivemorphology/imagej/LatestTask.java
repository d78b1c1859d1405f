package adaptivemorphology.imagej;

import adaptivemorphology.core.Monitor;
import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import java.awt.EventQueue;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import net.imglib2.parallel.Parallelization;

/** Background work on an image: starting some cancels all that came before. Call it on the UI thread. */
final class LatestTask {
    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> {
        Thread worker = new Thread(work, "Adaptive Morphology preview");
        worker.setDaemon(true);
        return worker;
    });
    private final AtomicInteger latest = new AtomicInteger();
    private final ImagePlus image;
    private final Consumer<String> onFailure;

    LatestTask(ImagePlus image, Consumer<String> onFailure) {
        this.image = image;
        this.onFailure = onFailure;
    }

    /** The result, or the reason why there is none, arrives on the UI thread unless the work has been cancelled. */
    <T> void start(Supplier<T> work, Consumer<T> onResult) {
        int number = latest.incrementAndGet();
        Monitor monitor = () -> latest.get() != number;
        thread.execute(() -> {
            Runnable outcome = attempt(monitor, work, onResult);
            EventQueue.invokeLater(() -> {
                // Work on an image that is closed meanwhile can fail in any way, before the dialog hears of it.
                if (!monitor.isCancelled() && image.getProcessor() != null) outcome.run();
            });
        });
    }

    void cancel() {
        latest.incrementAndGet();
    }

    /** Completes once the thread has let go of its work and memory. */
    CompletableFuture<Void> close() {
        cancel();
        CompletableFuture<Void> idle = CompletableFuture.runAsync(() -> {}, thread);
        thread.shutdown();
        return idle;
    }

    private <T> Runnable attempt(Monitor monitor, Supplier<T> work, Consumer<T> onResult) {
        try {
            // ImgLib2 would wrap the exceptions of a Callable.
            AtomicReference<T> result = new AtomicReference<>();
            Parallelization.runWithNumThreads(Prefs.getThreads(), () -> result.set(monitor.watch(work)));
            return () -> onResult.accept(result.get());
        } catch (CancellationException | IllegalArgumentException | UncheckedIOException e) {
            return () -> onFailure.accept(e.getMessage());
        } catch (OutOfMemoryError e) {
            return () -> onFailure.accept("Java ran out of memory.");
        } catch (RuntimeException e) {
            return () -> {
                onFailure.accept(e.toString());
                IJ.handleException(e);
            };
        }
    }
}
