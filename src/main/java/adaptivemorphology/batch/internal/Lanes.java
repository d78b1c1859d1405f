package adaptivemorphology.batch.internal;

import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;

/**
 * Works on several files at a time, so that one is read or written while others are computed, and so that the steps
 * which have one thread leave no core idle. The results are handed over in the order of the files.
 */
final class Lanes {
    private static final int POLL_MILLIS = 50;
    private static final int PERCENT = 100;

    private Lanes() {}

    /** The results are taken on the calling thread. With one lane, the work is done on it too. */
    static <T> void run(int lanes, int[] files, IntFunction<T> work, Consumer<T> taker) {
        Job.Steps steps = Job.steps(files.length);
        if (lanes == 1 || files.length == 1) {
            for (int file : files) taker.accept(steps.next(() -> work.apply(file)));
            return;
        }
        AtomicBoolean stopped = new AtomicBoolean();
        AtomicIntegerArray percents = new AtomicIntegerArray(files.length);
        ExecutorService threads = Executors.newFixedThreadPool(lanes);
        try {
            Deque<Future<T>> results = new ArrayDeque<>();
            for (int i = 0; i < files.length; i++) {
                int place = i;
                DoubleConsumer bar = fraction -> percents.set(place, (int) (PERCENT * fraction));
                results.add(threads.submit(() -> Job.run(stopped::get, bar, () -> work.apply(files[place]))));
            }
            for (int i = 0; i < files.length; i++) {
                int place = i;
                taker.accept(steps.next(() -> follow(results.remove(), () -> percents.get(place))));
            }
        } finally {
            stopped.set(true);
            finish(threads);
        }
    }

    /** Moves the progress bar along with one file, until its result is there. */
    private static <T> T follow(Future<T> result, IntSupplier percent) {
        Workers.forEachInTurn(PERCENT, step -> {
            while (percent.getAsInt() <= step && !result.isDone()) await(result);
        });
        T done = null;
        while (done == null) done = await(result);
        return done;
    }

    /** Null if it takes longer than a moment. */
    private static <T> T await(Future<T> result) {
        Job.checkpoint();
        try {
            return result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            return null;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted.");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error) throw (Error) e.getCause();
            throw (RuntimeException) e.getCause();
        }
    }

    /** Nobody may still be writing when the run returns. */
    private static void finish(ExecutorService threads) {
        threads.shutdown();
        boolean interrupted = Thread.interrupted();
        while (!threads.isTerminated()) {
            try {
                threads.awaitTermination(1, TimeUnit.DAYS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) Thread.currentThread().interrupt();
    }
}
